import { LOCALES, type LocaleTable } from './terms.js';

const FORMS = ['long', 'short', 'verb', 'verb-short'];
const QUOTES = ['open-quote', 'close-quote', 'open-inner-quote', 'close-inner-quote'];

function termXml(name: string, text: string, form = 'long'): string {
  const [single = '', multiple] = text.replace('~', '').replaceAll('&', '&amp;').split('/');
  const words = multiple ? `<single>${single}</single><multiple>${multiple}</multiple>` : single;
  return `<term name="${name}"${form === 'long' ? '' : ` form="${form}"`}>${words}</term>`;
}

const counted = (name: string, words: string, form?: string): string[] =>
  words.split(' ').map((word, at) => termXml(`${name}-${String(at + 1).padStart(2, '0')}`, word, form));

function dateXml(pattern: string, form: 'text' | 'numeric'): string {
  const parts = Array.from(pattern.matchAll(/([a-z]+)([^a-z]*)/g), ([, name, suffix]) => {
    const padded = form === 'numeric' && name !== 'year' ? ' form="numeric-leading-zeros"' : '';
    return `<date-part name="${name}"${padded}${suffix ? ` suffix="${suffix}"` : ''}/>`;
  });
  return `<date form="${form}">${parts.join('')}</date>`;
}

function localeXml(tag: string, table: LocaleTable): string {
  const terms = [
    ...table.terms.split('\n').flatMap((line) => {
      const [name = '', ...texts] = line.split('|');
      return texts.flatMap((text, at) => (text ? termXml(name, text, FORMS[at]) : []));
    }),
    ...QUOTES.map((name, at) => termXml(name, table.quotes.charAt(at))),
    ...Object.entries({ 'page-range-delimiter': '–', colon: ':', comma: ',', semicolon: ';' }).map(([name, mark]) =>
      termXml(name, mark),
    ),
    ...counted('month', table.months),
    ...counted('month', table.shortMonths, 'short'),
    ...counted('season', table.seasons),
  ];
  return [
    `<locale xmlns="http://purl.org/net/xbiblio/csl" version="1.0" xml:lang="${tag}">`,
    `<style-options punctuation-in-quote="${table.isPunctuationInQuote === true}"/>`,
    dateXml(table.dates[0], 'text'),
    dateXml(table.dates[1], 'numeric'),
    `<terms>${terms.join('\n')}</terms></locale>`,
  ].join('\n');
}

/** The locales at hand: the user's files, then the built-in ones. citeproc-js comes with none. */
export class Locales {
  constructor(private readonly files: Readonly<Record<string, string>>) {}

  /** The tag of the one that serves a language: its own, or else another dialect's. */
  nearest(language: string): string | undefined {
    const tags = [...Object.keys(this.files), ...LOCALES.keys()];
    const primary = (tag: string): string | undefined => tag.split('-')[0];
    const wanted = language === 'en' ? 'en-US' : language;
    return tags.find((tag) => tag === wanted) ?? tags.find((tag) => primary(tag) === primary(wanted));
  }

  xml(language: string): string {
    const tag = this.nearest(language) ?? 'en-US';
    const table = LOCALES.get(tag);
    return this.files[tag] ?? (table ? localeXml(tag, table) : '');
  }
}
