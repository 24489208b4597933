// An issued PDF is kept whole but for its seal image, which a project file must never hold. Given the same image
// again, it goes back in its place, and the PDF is as it was to the byte, signature and all.
import type { Revision } from '../../core/project.ts';
import { sha256 } from '../files.ts';
import { Refusal } from '../refusal.ts';
import { readImage, type Image } from './images.ts';

export function storedPdf(pdf: Buffer, seal: Image | undefined): Pick<Revision, 'pdf' | 'sealAt' | 'digest'> {
  const digest = sha256(pdf);
  if (!seal) return { pdf: pdf.toString('base64'), digest };
  const sealAt = pdf.indexOf(seal.payload);
  const rest = Buffer.concat([pdf.subarray(0, sealAt), pdf.subarray(sealAt + seal.payload.length)]);
  if (sealAt < 0 || rest.includes(seal.payload))
    throw new Refusal('The seal image cannot be kept out of the project: use an image that is not also the logo.');
  return { pdf: rest.toString('base64'), sealAt, digest };
}

export function reprinted({ pdf, sealAt, digest, number }: Revision, sealFile?: string): Buffer {
  if (sealAt !== undefined && !sealFile)
    throw new Refusal(
      `Revision ${number} bears a seal, which the project does not hold: give the same seal image to reprint it.`,
    );
  const stored = Buffer.from(pdf, 'base64');
  const whole =
    sealAt === undefined
      ? stored
      : Buffer.concat([stored.subarray(0, sealAt), readImage(sealFile!).payload, stored.subarray(sealAt)]);
  if (sha256(whole) === digest) return whole;
  throw new Refusal(
    sealAt === undefined
      ? `The stored PDF of revision ${number} is damaged.`
      : `${sealFile} is not the seal image that revision ${number} was issued with.`,
  );
}
