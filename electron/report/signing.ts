// Digital signatures. The key and its passphrase are held in memory only.
import { pdflibAddPlaceholder } from '@signpdf/placeholder-pdf-lib';
import { Signer, SignPdf } from '@signpdf/signpdf';
import forge from 'node-forge';
import { PDFDocument, PDFName, PDFString } from 'pdf-lib';
import { MEGABYTE, readBytes } from '../files.ts';
import { Refusal } from '../refusal.ts';

export interface SigningKey {
  /** The certificate's common name. */
  holder: string;
  sign: (pdf: Buffer, box: number[]) => Promise<Buffer>;
}

const isWrongPassphrase = (error: unknown): boolean => /MAC could not be verified/.test((error as Error).message);

function openKeyFile(bytes: Buffer, file: string, passphrase: string): forge.pkcs12.Pkcs12Pfx {
  try {
    const store = forge.asn1.fromDer(bytes.toString('binary'));
    try {
      return forge.pkcs12.pkcs12FromAsn1(store, false, passphrase);
    } catch (error) {
      if (isWrongPassphrase(error)) throw error;
      // The MAC, now verified, takes the passphrase as UTF-16, but AES takes it as UTF-8; forge gives both the same.
      const withoutMac = { ...store, value: store.value.slice(0, 2) };
      return forge.pkcs12.pkcs12FromAsn1(withoutMac, false, forge.util.encodeUtf8(passphrase));
    }
  } catch (error) {
    throw new Refusal(
      isWrongPassphrase(error)
        ? `The passphrase does not open ${file}: check it and try again.`
        : `${file} is not a PKCS#12 (.p12 or .pfx) file that Soffit can read.`,
    );
  }
}

/** forge leaves a name's UTF-8 undecoded on reading, yet encodes it on writing, which spoils any name beyond ASCII. */
const decoded = (field: forge.pki.CertificateField): forge.pki.CertificateField =>
  (field.valueTagClass as number) === forge.asn1.Type.UTF8
    ? { ...field, value: forge.util.decodeUtf8(field.value as string) }
    : field;

function signerOf(key: forge.pki.rsa.PrivateKey, own: forge.pki.Certificate, chain: forge.pki.Certificate[]): Signer {
  const { sha256, contentType, data, signingTime, messageDigest } = forge.pki.oids;
  const certificate = { ...own, issuer: { ...own.issuer, attributes: own.issuer.attributes.map(decoded) } };
  return Object.assign(new Signer(), {
    async sign(content: Buffer) {
      const message = forge.pkcs7.createSignedData();
      message.content = forge.util.createBuffer(content.toString('binary'));
      for (const link of chain) message.addCertificate(link);
      message.addSigner({
        key,
        certificate,
        digestAlgorithm: sha256,
        authenticatedAttributes: [{ type: contentType, value: data }, { type: signingTime }, { type: messageDigest }],
      });
      message.sign({ detached: true });
      return Buffer.from(forge.asn1.toDer(message.toAsn1()).getBytes(), 'binary');
    },
  });
}

/** Opens and checks the key before any work is done with it. */
export function readSigningKey(file: string, passphrase: string, now = new Date()): SigningKey {
  const bytes = readBytes(file, MEGABYTE);
  const store = openKeyFile(bytes, file, passphrase);
  const bags = (type: string) => store.getBags({ bagType: type })[type] ?? [];
  const key = bags(forge.pki.oids.pkcs8ShroudedKeyBag)[0]?.key;
  const certificates = bags(forge.pki.oids.certBag).map(({ cert }) => cert);
  const own = certificates.find(
    (certificate) => key && (certificate?.publicKey as forge.pki.rsa.PublicKey | undefined)?.n.compareTo(key.n) === 0,
  );
  if (!key || !own || certificates.includes(undefined)) {
    throw new Refusal(
      `${file} does not hold an RSA key with its certificate and an RSA chain. For another kind of key, leave a signature field and sign in your own tool.`,
    );
  }
  const { notBefore, notAfter } = own.validity;
  if (now > notAfter)
    throw new Refusal(
      `The certificate in ${file} expired on ${notAfter.toISOString().slice(0, 10)}: use a current one.`,
    );
  if (now < notBefore)
    throw new Refusal(`The certificate in ${file} is not valid until ${notBefore.toISOString().slice(0, 10)}.`);
  const name = own.subject.getField('CN');
  return {
    holder: name ? String(decoded(name).value) : 'the holder of the key',
    async sign(pdf, box) {
      const pdfDoc = await PDFDocument.load(pdf, { updateMetadata: false });
      // The signature holds the whole chain, which is at most the size of the key file, in hexadecimal.
      pdflibAddPlaceholder({
        pdfDoc,
        reason: 'Calculation package',
        contactInfo: '',
        name: '',
        location: '',
        signatureLength: 2 * bytes.length + 4096,
        widgetRect: box,
      });
      return new SignPdf().sign(
        await pdfDoc.save({ useObjectStreams: false }),
        signerOf(key, own, certificates as forge.pki.Certificate[]),
      );
    },
  };
}

/** Adds an unsigned field to the cover, for the engineer's own tool. */
export async function withSignatureField(pdf: Buffer, box: number[]): Promise<Buffer> {
  const doc = await PDFDocument.load(pdf, { updateMetadata: false });
  const cover = doc.getPage(0);
  const field = doc.context.register(
    doc.context.obj({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      T: PDFString.of('Engineer'),
      Rect: box,
      F: 4,
      P: cover.ref,
    }),
  );
  cover.node.addAnnot(field);
  doc.catalog.set(PDFName.of('AcroForm'), doc.context.obj({ Fields: [field] }));
  return Buffer.from(await doc.save({ useObjectStreams: false }));
}
