import { error, startOf } from '../model/diagnostic.js';
import type { Importer } from './format.js';

const EXPORT = 'Export the records from the program that made it as RIS, BibTeX or CSL JSON.';
const CATALOGUE = 'Export the records from the catalogue as MARC, MARCXML or MODS.';
const SAVE = 'Save a table as .xlsx, .ods or CSV, and a typed list as .docx or as plain text.';

const rooted = (names: string): RegExp =>
  new RegExp(String.raw`^\s*(?:<\?[^>]*>\s*|<![^>]*>\s*)*<(?:[\w.-]+:)?(?:${names})[\s>]`, 'i');

/** Formats that people bring and that are not read: how each opens, and what to do instead. */
const UNREAD: readonly (readonly [name: string, opening: RegExp, remedy: string, ...extensions: string[]])[] = [
  ['Zotero RDF', /<rdf:RDF[^>]*zotero\.org/, 'In Zotero, export the records as "CSL JSON" or "BibLaTeX".'],
  ["Zotero's own JSON", /^\s*[[{][^]*"itemType"\s*:/, 'In Zotero, export the records as "CSL JSON" or "BibLaTeX".'],
  ['PubMed XML', rooted('PubmedArticleSet|PubmedArticle'), 'In PubMed, save the records in the format "PubMed".'],
  ["Word's list of sources", rooted('Sources'), 'Open it in JabRef, and save it as BibLaTeX.'],
  ['Dublin Core', /^\s*<(?![^]*<(?:\w+:)?(?:mods|leader|datafield)\b)[^]*<dc:title\b/, CATALOGUE],
  ['ONIX', rooted('ONIXMessage'), CATALOGUE],
  ['RDF', rooted('RDF'), EXPORT],
  ['a web page', rooted('html'), `Use the export button of the site that it came from. ${SAVE}`, '.html', '.htm'],
  ["a program's own database (SQLite), as Zotero, Mendeley, Citavi and EndNote keep", /^SQLite format 3/, EXPORT],
  ['a PDF document', /^%PDF-/, 'Copy its text into a .txt or .docx file, and import that.', '.pdf'],
  ['an RTF document', /^\{\\rtf/, SAVE, '.rtf'],
  ['an OpenDocument text', /^PK[^]{0,200}opendocument\.text/, SAVE, '.odt'],
  // eslint-disable-next-line no-control-regex
  ['a document of Word or Excel in their old format, or with a password', /^\x11\x1a/, SAVE, '.xlsx', '.docx'],
  ['an EndNote library', /^PK[^]*(?:rdb\/refs\.|sdb\/sdb\.eni)/, 'In EndNote, export the records as XML or RIS.'],
  ['a Numbers or Pages document', /^PK[^]*Index\/Document\.iwa/, SAVE],
];

/** Importers that only say what a file is. Their `extensions` are those whose own importer may know better. */
export const REFUSERS: readonly Importer[] = UNREAD.map(([name, opening, remedy, ...extensions]) => ({
  name,
  opening,
  extensions,
  inPlace: false,
  load: () =>
    Promise.resolve((files, { diagnostics }) => {
      const problem = { code: 'unread-format', message: `this file is ${name}, which cannot be read`, remedy };
      for (const { file } of files) diagnostics.push(error(startOf(file), problem));
      return [];
    }),
}));
