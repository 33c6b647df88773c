import { basename } from 'node:path';
import type { DecodeContext } from '../formats/common/decode.js';
import { plainText } from '../model/part.js';
import { pageShape } from '../schema/settings/site.js';
import { capitalise } from '../text/case.js';
import { safeName } from '../text/slug.js';
import { titleFromName } from './folder.js';
import { readIndexFile } from './settings.js';
import { languageOfFile, type PageFile } from './translations.js';

/** A file of `_pages`. Without a `title`, its opening heading is its title, or else its name. */
export function readFurtherText(file: string, context: DecodeContext): PageFile {
  const { fields, prose, origin } = readIndexFile(file, pageShape, context);
  const name = basename(file)
    .replace(languageOfFile(file) ? /(?:\.[^.]*){2}$/ : /\.[^.]*$/, '')
    .normalize('NFC');
  const [first, ...rest] = prose;
  const heading = first?.kind === 'heading' ? plainText(first.children) : undefined;
  const title = fields?.title ?? heading ?? capitalise(titleFromName(name));
  return {
    slug: safeName(name),
    title,
    place: fields?.place,
    prose: title === heading ? rest : prose,
    origin,
  };
}
