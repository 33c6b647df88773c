import { PDFName, PDFRawStream, type PDFDocument } from 'pdf-lib';
import { entry, itemsOf, refilled, streamBytes, streamText } from './objects.js';

const RGB_GREY = /(?<=^|\s)([\d.]+) \1 \1 (rg|RG)(?=\s)/g;

/** A grey that is given as red, green and blue would be printed with all four inks. */
const inOneInk = (operators: string): string =>
  operators.replace(RGB_GREY, (_, grey: string, operator: string) => `${grey} ${operator === 'rg' ? 'g' : 'G'}`);

function greyImage(image: PDFRawStream): PDFRawStream {
  const isPlain = entry(image.dict, 'Filter') === PDFName.of('FlateDecode') && !entry(image.dict, 'DecodeParms');
  if (!isPlain) return image;
  const samples = streamBytes(image);
  const pixels = Number(entry(image.dict, 'Width')?.toString()) * Number(entry(image.dict, 'Height')?.toString());
  if (samples.length !== 3 * pixels) return image;
  const greys = Buffer.alloc(pixels);
  for (let pixel = 0, at = 0; pixel < pixels; pixel++, at += 3) {
    if (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2]) return image;
    greys[pixel] = samples[at] as number;
  }
  image.dict.set(PDFName.of('ColorSpace'), PDFName.of('DeviceGray'));
  return refilled(image, greys);
}

/** Gives black, the greys and the grey pictures of a slice to the black plate alone. Colours stay as they are. */
export function separateBlack(slice: PDFDocument): void {
  const { context } = slice;
  const contents = new Set(slice.getPages().flatMap(({ node }) => itemsOf(node.Contents())));
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    if (!(object instanceof PDFRawStream)) continue;
    const subtype = entry(object.dict, 'Subtype');
    if (subtype === PDFName.of('Image')) context.assign(ref, greyImage(object));
    else if (subtype === PDFName.of('Form') || contents.has(object))
      context.assign(ref, refilled(object, inOneInk(streamText(object))));
  }
}
