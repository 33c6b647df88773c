import { deflateSync, inflateSync } from 'node:zlib';
import { copyStringIntoBuffer, PDFArray, PDFDict, PDFName, PDFNumber, PDFObject, PDFRawStream } from 'pdf-lib';

export const entry = (dictionary: PDFObject | undefined, key: string): PDFObject | undefined =>
  dictionary instanceof PDFDict ? dictionary.lookup(PDFName.of(key)) : undefined;

/** The items of an array, or a lone object as the only item. */
export const itemsOf = (object: PDFObject | undefined): PDFObject[] =>
  object instanceof PDFArray
    ? object.asArray().flatMap((_, index) => object.lookup(index) ?? [])
    : object
      ? [object]
      : [];

export const streamBytes = ({ dict, contents }: PDFRawStream): Buffer =>
  entry(dict, 'Filter') ? inflateSync(contents) : Buffer.from(contents);

export const streamText = (streams: PDFObject | undefined): string =>
  itemsOf(streams)
    .map((stream) => (stream instanceof PDFRawStream ? streamBytes(stream).toString('latin1') : ''))
    .join('\n');

/** A stream like this one, with other contents. */
export function refilled({ dict }: PDFRawStream, contents: string | Uint8Array): PDFRawStream {
  const deflated = deflateSync(typeof contents === 'string' ? Buffer.from(contents, 'latin1') : contents);
  dict.set(PDFName.of('Filter'), PDFName.of('FlateDecode'));
  dict.set(PDFName.of('Length'), PDFNumber.of(deflated.length));
  return PDFRawStream.of(dict, deflated);
}

/** A string in PDF's notation (ISO 32000-1, 7.9.2.2). */
export const textString = (text: string): string =>
  /^[\w .:/-]*$/.test(text) ? `(${text})` : `<FEFF${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;

/** An object that is kept as its text. A book has several for each entry, and pdf-lib's own objects are large. */
export class Written extends PDFObject {
  constructor(private readonly text: string) {
    super();
  }

  override sizeInBytes(): number {
    return this.text.length;
  }

  override copyBytesInto(buffer: Uint8Array, offset: number): number {
    return copyStringIntoBuffer(this.text, buffer, offset);
  }
}
