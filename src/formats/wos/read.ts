import { cutBy } from '../common/tagged.js';
import { eachTagged } from '../flat/drafts.js';
import { flatOfColumns } from '../table/foreign-row.js';

const NAMES = /^(?:A[UF]|B[AEF]|CA|GP|ED)$/;

/** The plain-text export has the tags that head the columns of the tab-delimited one, and a line for each name. */
export const readWebOfScience = eachTagged(
  { cut: cutBy(/^([A-Z][A-Z\d])(?:\s(.*))?$/), opens: 'PT', closes: /^ER$/, outside: /^(?:FN|VR|EF)$/ },
  { name: 'Web of Science', sample: 'PT J' },
  ({ tags }) =>
    flatOfColumns(tags.map(([tag, value]) => [tag, value.trim().replaceAll('\n', NAMES.test(tag) ? '; ' : ' ')])),
);
