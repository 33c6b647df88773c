import { createHash } from 'node:crypto';
import { PDFHexString, PDFName, PDFString, type PDFDocument } from 'pdf-lib';
import { escapeHtml } from '../../html.js';

const long = (...values: number[]): Buffer => {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeInt32BE(Math.round(value), 4 * index);
  return bytes;
};
const join = (...pieces: (string | Buffer)[]): Buffer => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const fixed = (...values: number[]): Buffer => long(...values.map((value) => value * 0x10000));

/** sRGB (IEC 61966-2-1) as a display profile of version 2 (ICC.1:2001-04), with its primaries adapted to D50. */
function srgbProfile(): Buffer {
  const [POINTS, D50] = [256, fixed(0.9642, 1, 0.8249)];
  const curve = Buffer.alloc(2 * POINTS);
  for (let point = 0; point < POINTS; point++) {
    const value = point / (POINTS - 1);
    const light = value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    curve.writeUInt16BE(Math.round(light * 0xffff), 2 * point);
  }
  const tone = join('curv', long(0, POINTS), curve);
  const tags = Object.entries({
    desc: join('desc', long(0, 5), 'sRGB\0', Buffer.alloc(79)),
    cprt: join('text', long(0), 'Free to use\0'),
    wtpt: join('XYZ ', long(0), D50),
    rXYZ: join('XYZ ', fixed(0, 0.43607, 0.22249, 0.01392)),
    gXYZ: join('XYZ ', fixed(0, 0.38515, 0.71687, 0.09708)),
    bXYZ: join('XYZ ', fixed(0, 0.14307, 0.06061, 0.7141)),
    rTRC: tone,
    gTRC: tone,
    bTRC: tone,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.map(([name, { length }]) => join(name, long((end += length) - length, length)));
  const date = Buffer.from([7, 208, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0]);
  const header = join(long(end, 0, 0x02100000), 'mntrRGB XYZ ', date, 'acsp', Buffer.alloc(28), D50, Buffer.alloc(48));
  return join(header, long(tags.length), ...table, ...tags.map(([, data]) => data));
}

const NAMESPACES = {
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  pdfaid: 'http://www.aiim.org/pdfa/ns/id/',
  pdfuaid: 'http://www.aiim.org/pdfua/ns/id/',
  pdfaExtension: 'http://www.aiim.org/pdfa/ns/extension/',
  pdfaSchema: 'http://www.aiim.org/pdfa/ns/schema#',
  pdfaProperty: 'http://www.aiim.org/pdfa/ns/property#',
};

const element = (name: string, inner: string | undefined): string => (inner ? `<${name}>${inner}</${name}>` : '');
const record = (prefix: string, fields: Record<string, string>): string =>
  `<rdf:li rdf:parseType="Resource">${Object.entries(fields)
    .map(([name, value]) => element(`${prefix}:${name}`, value))
    .join('')}</rdf:li>`;

/** PDF/A wants every schema but its own described (ISO 19005-2, 6.6.2.3.2). */
const UA_SCHEMA = record('pdfaSchema', {
  schema: 'PDF/UA identification',
  namespaceURI: NAMESPACES.pdfuaid,
  prefix: 'pdfuaid',
  property: element(
    'rdf:Seq',
    record('pdfaProperty', {
      name: 'part',
      valueType: 'Integer',
      category: 'internal',
      description: 'Part of ISO 14289',
    }),
  ),
});

/** Repeats the document's information, as ISO 19005-2, 6.6.3 asks. */
function metadata(pdf: PDFDocument): string {
  const xml = (text = ''): string => escapeHtml(text.replace(/\p{Cc}/gu, ' '));
  const alternative = (text?: string): string | undefined =>
    text && `<rdf:Alt><rdf:li xml:lang="x-default">${xml(text)}</rdf:li></rdf:Alt>`;
  const namespaces = Object.entries(NAMESPACES).map(([prefix, address]) => ` xmlns:${prefix}="${address}"`);
  return [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    `<rdf:Description rdf:about=""${namespaces.join('')}>`,
    element('dc:title', alternative(pdf.getTitle())),
    element('dc:description', alternative(pdf.getSubject())),
    element('dc:creator', element('rdf:Seq', element('rdf:li', xml(pdf.getAuthor())))),
    element('xmp:CreatorTool', xml(pdf.getCreator())),
    element('pdf:Producer', xml(pdf.getProducer())),
    element('pdfaid:part', '2'),
    element('pdfaid:conformance', 'A'),
    element('pdfuaid:part', '1'),
    element('pdfaExtension:schemas', element('rdf:Bag', UA_SCHEMA)),
    '</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>',
  ].join('\n');
}

/** Declares a tagged book to be PDF/A-2a and PDF/UA-1. Its identifier comes from `text`, so the same text makes the same file. */
export function declareArchival(pdf: PDFDocument, text: string): void {
  const { context, catalog } = pdf;
  const xmp = metadata(pdf);
  catalog.set(
    PDFName.of('Metadata'),
    context.register(context.stream(Buffer.from(xmp), { Type: 'Metadata', Subtype: 'XML' })),
  );
  const intent = {
    Type: 'OutputIntent',
    S: 'GTS_PDFA1',
    OutputConditionIdentifier: PDFString.of('sRGB IEC61966-2.1'),
    DestOutputProfile: context.register(context.flateStream(srgbProfile(), { N: 3 })),
  };
  catalog.set(PDFName.of('OutputIntents'), context.obj([intent]));
  const id = PDFHexString.of(createHash('sha256').update(xmp).update(text).digest('hex').slice(0, 32));
  context.trailerInfo.ID = context.obj([id, id]);
}
