import { inEachText, noRecords } from '../common/files.js';
import { cutBy, parseTagged, type TaggedSyntax } from '../common/tagged.js';
import type { ReadDrafts } from '../format.js';
import type { MarcField } from '../marc/field.js';
import { draftsOf } from '../marc/read/drafts.js';
import { subfieldOf } from '../marc/read/record.js';
import { fromIrbis } from './convert.js';

const SYNTAX: TaggedSyntax = { cut: cutBy(/^#(\d{1,4}):(.*)$/), closes: /^\*{5}$/ };

// Angle brackets enclose the words that do not file.
const NOT_FILING = /<([\p{L}' ]{1,12})>/gu;

/** `^AМ.^CНаука`. Text before the first sign is subfield A of a field that has no others. */
function fieldOf([tag, data]: readonly [string, string]): MarcField {
  const [bare = '', ...pieces] = data.replace(NOT_FILING, '$1').split(/\^(?! )/);
  const subfields = [...(bare.trim() ? [`a${bare}`] : []), ...pieces].filter(Boolean);
  return {
    tag: tag.padStart(3, '0'),
    indicators: '  ',
    subfields: subfields.map((piece) => subfieldOf(piece.charAt(0).toLowerCase(), piece.slice(1))),
  };
}

/** The text export of the IRBIS library system. A journal and its issues may be in different files. */
export const readIrbis: ReadDrafts = (files, context) =>
  draftsOf(
    inEachText(files, context, (text, file, diagnostics) => {
      const records = parseTagged(text, SYNTAX);
      if (records.length === 0) {
        const remedy = 'Export it again as text, in which each field is a line such as "#200: ^AЗаглавие".';
        diagnostics.push(noRecords(file, text, 'this file holds no IRBIS records', remedy));
      }
      return records.map(({ tags, line, isClosed }, index) => {
        const faults = isClosed ? [] : ['is cut short: the file ends before it does'];
        return { ...fromIrbis({ leader: '', fields: tags.map(fieldOf), number: index + 1, line, faults }), file };
      });
    }),
  );
