import type { Host, Item } from '../../model/record/index.js';
import { hostOf, settledInHost } from './hosts.js';
import { imprint } from './imprint.js';
import { invertedNames, runningNames } from './names.js';
import type { Scope } from './scope.js';
import { introduced, list, opening, sentences, worded, type Piece } from './signs.js';
import { editionStatements } from './title.js';

// The notes on the publication that an item was taken from.

const isBook = ({ type, place, issue }: Host): boolean => (type ? type === 'book' : place !== undefined && !issue);

/** A source as a host is cited, but with no `В кн.:`, which conference papers go without too. */
function cited(source: Host, scope: Scope): Piece {
  const hosts = source.title === undefined && source.in ? source.in : [source];
  const places = hosts.map((host) => hostOf(isBook(host) ? { ...host, type: 'proceedings' } : host, {}, scope));
  return list('; ', places);
}

/** `Отт. из: «Ист. вестн.», 1914, № 3` (1970 rules, § 67) */
export const offprintNote = ({ offprintFrom: source }: Item, scope: Scope): Piece =>
  source &&
  introduced(scope.terms.offprintFrom, typeof source === 'string' ? scope.text(source) : cited(source, scope));

/** `Факс. изд.: Frankfurt a. M., Literarische Anstalt, 1845` (§ 68) */
export function facsimileNote({ facsimileOf: source }: Item, scope: Scope): Piece {
  const original =
    typeof source === 'object'
      ? sentences(
          invertedNames(source.author, scope),
          scope.text(source.title),
          ...editionStatements(source.edition, scope),
          imprint(source, scope),
        )
      : scope.text(source);
  return introduced(scope.noteTerms.facsimileOf, original);
}

/** `Статья из журн.: «…», 1959, N 8` (§ 70), or with its author `Пер. статьи R. Rubbi из журн. «…»` (§ 163). */
export function translationNote({ translatedFrom, genre }: Item, outer: Scope): Piece {
  if (!translatedFrom) return undefined;
  const original = settledInHost(translatedFrom);
  const [scope, terms] = [outer.beside(original), outer.noteTerms];
  const [host] = original.in ?? [];
  const source = list('; ', original.in?.map((one) => cited(one, scope)) ?? []);
  const article = sentences(runningNames(original.author, scope), scope.text(original.title));
  if (!host) return introduced(terms.translatedBook, sentences(article, imprint(original, scope)));
  const kind = terms[host.type === 'newspaper' ? 'newspaper' : host.type === 'book' ? 'book' : 'journal'];
  const phrase = article ? terms.translatedArticle : genre === 'collection' ? terms.articlesFrom : terms.articleFrom;
  return opening(worded(phrase, { article, kind, source }));
}
