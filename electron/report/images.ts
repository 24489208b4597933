import { convertIndexedToRgb, decode, encode } from 'fast-png';
import { MEGABYTE, readBytes } from '../files.ts';
import { Refusal } from '../refusal.ts';

const LARGEST_FILE = 5 * MEGABYTE;
const LONGEST_SIDE = 4000;

export interface Image {
  /** An opaque PNG or a JPEG. */
  bytes: Buffer;
  /** The part of it that goes into a PDF unchanged. */
  payload: Buffer;
}

/**
 * Lays a PNG on white, 8 bits to a colour. PDFKit embeds such a file as it is, so the same image always gives the
 * same bytes, which reprinting a sealed revision depends on.
 */
function opaquePng(bytes: Buffer): Image {
  if (Math.max(bytes.readUInt32BE(16), bytes.readUInt32BE(20)) > LONGEST_SIDE)
    throw new Error(`it is over ${LONGEST_SIDE} pixels across`);
  const png = decode(bytes, { checkCrc: true });
  const { width, height, palette } = png;
  if (!palette && png.depth < 8) throw new Error('it is greyscale of under 8 bits');
  const source = palette ? convertIndexedToRgb(png) : png.data;
  const [channels, full] = palette ? [palette[0].length, 255] : [png.channels, 2 ** png.depth - 1];
  const data = new Uint8Array(3 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const alpha = channels % 2 === 0 ? source[(pixel + 1) * channels - 1] / full : 1;
    for (let colour = 0; colour < 3; colour++) {
      data[3 * pixel + colour] = Math.round(
        255 * (1 - alpha + (alpha * source[pixel * channels + (channels < 3 ? 0 : colour)]) / full),
      );
    }
  }
  const opaque = Buffer.from(encode({ width, height, data, channels: 3 }));
  const start = opaque.indexOf('IDAT') + 4;
  return { bytes: opaque, payload: opaque.subarray(start, start + opaque.readUInt32BE(start - 8)) };
}

export function toImage(bytes: Buffer, name: string): Image {
  try {
    if (bytes.toString('latin1', 1, 4) === 'PNG') return opaquePng(bytes);
    if (bytes.length > 100 && bytes.readUInt16BE(0) === 0xffd8 && bytes.includes(Buffer.from([0xff, 0xd9])))
      return { bytes, payload: bytes };
    throw new Error('it is neither a PNG nor a JPEG');
  } catch (error) {
    throw new Refusal(
      `${name} cannot be used as an image (${(error as Error).message}): save it as an ordinary PNG or JPEG.`,
    );
  }
}

export const readImage = (file: string): Image => toImage(readBytes(file, LARGEST_FILE), file);

/** A logo as the title block holds it. */
export function readLogo(file: string): string {
  const { bytes, payload } = readImage(file);
  return `data:image/${bytes === payload ? 'jpeg' : 'png'};base64,${bytes.toString('base64')}`;
}

export const logoImage = (url: string): Image =>
  toImage(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'), 'The logo');
