import { recordsOf, type Apparatus } from '../arrange/apparatus.js';
import { formText, type Form } from '../arrange/forms.js';
import type { NumberedEntry } from '../model/bibliography.js';
import { positionOf, warning, type Diagnostic } from '../model/diagnostic.js';
import type { Entry } from '../model/record/index.js';
import type { IndexKind } from '../model/settings/index.js';
import { getOrAdd } from '../text/collect.js';
import { didYouMean } from '../text/suggest.js';
import { postingsTo } from './index.js';

const INDEX_OF: Readonly<Record<Form['kind'], IndexKind>> = {
  name: 'names',
  body: 'bodies',
  subject: 'subjects',
  locality: 'localities',
  periodical: 'periodicals',
};

/** References in `_names.yaml` to headings that neither it nor any entry has. */
function blindReferences(entries: readonly NumberedEntry[], apparatus: Apparatus): Diagnostic[] {
  const { authorities, points, settings } = apparatus;
  const indexes = new Map<IndexKind, Map<string, string>>();
  const headingsOf = (kind: IndexKind): Map<string, string> => {
    const paths = entries.flatMap(postingsTo(kind, apparatus)).map(({ path }) => path);
    return new Map(paths.flat().map(({ key, heading }) => [key, heading]));
  };
  return authorities.unlisted.flatMap(({ form, at }) => {
    const headings = getOrAdd(indexes, INDEX_OF[form.kind], () => headingsOf(INDEX_OF[form.kind]));
    if (points.of(form, settings.language).every(({ key }) => headings.has(key))) return [];
    return warning(at, {
      code: 'blind-reference',
      message: `this reference leads to "${formText(form)}", which no entry has`,
      remedy: `${didYouMean(formText(form), headings.values())}Correct the reference or remove it.`,
    });
  });
}

/** What is wrong in `_names.yaml`, and in the way entries use it. Found without compiling any index. */
export function nameFaults(entries: readonly NumberedEntry[], apparatus: Apparatus): Diagnostic[] {
  const { authorities, mentions, memo, settings } = apparatus;
  const faultsOf = (entry: Entry): Diagnostic[] =>
    mentions(entry).flatMap(
      ({ person, path }) => authorities.fault(person, () => positionOf(entry.origin, path)) ?? [],
    );
  const ofSubject =
    settings.person && authorities.fault(settings.person, () => positionOf(settings.origin, ['person']));
  return authorities.diagnostics.concat(
    ofSubject ?? [],
    memo.all('indexes.faults', recordsOf(entries, memo), faultsOf),
    blindReferences(entries, apparatus),
  );
}
