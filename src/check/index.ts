import type { Bibliography } from '../model/bibliography.js';
import { typedAs, type Content } from '../model/content.js';
import { positionOf, warning, type Diagnostic, type Origin } from '../model/diagnostic.js';
import type { Memo } from '../model/memo.js';
import { plainText } from '../model/part.js';
import { proseText } from '../model/prose.js';
import type { Entry } from '../model/record/index.js';
import type { Settings } from '../model/settings/index.js';
import { didYouMean } from '../text/suggest.js';
import { Candidate, duplicates } from './duplicates.js';
import { missingElements } from './elements.js';
import { fieldFindings } from './fields.js';
import { CHECK_CODES, type Finding } from './finding.js';
import { mixedScriptFaults } from './letters.js';
import { checkNames } from './names.js';
import { placeOf } from './place.js';
import { similarSections } from './sections.js';
import { standardOf, type Standard } from './standards.js';

export { CHECK_CODES };

export interface ProofreadContext {
  /** The published records with their links followed, in the order in which they were typed. */
  readonly linked: readonly Entry[];
  readonly bibliography: Bibliography;
  readonly memo: Memo;
}

/** Warnings that other stages give, which `checks` switches off too. */
const OTHER_CODES = [
  'ambiguous-names',
  'bibtex',
  'blind-reference',
  'broken-table',
  'comment',
  'control-character',
  'csl-locale',
  'csl-style',
  'duplicate-key',
  'empty-selection',
  'encoding',
  'entry-block',
  'excluded-reference',
  'frozen-place',
  'marc-record',
  'missing-character',
  'missing-face',
  'missing-file',
  'missing-font',
  'namesakes',
  'no-entry',
  'no-records',
  'not-archival',
  'outside-folder',
  'outside-link',
  'remote-picture',
  'shared-setting',
  'similar-sections',
  'skipped-file',
  'skipped-sheet',
  'stray-text',
  'unknown-field',
  'unknown-section',
  'unknown-term',
  'unprinted-field',
  'unprinted-introduction',
  'unprinted-language',
  'unpublished-file',
  'unreadable-picture',
  'unsafe-browser',
  'unusable-picture',
  'unused-footnote',
];

function unknownChecks({ checks = {}, origin }: Settings): Diagnostic[] {
  const known = [...CHECK_CODES, ...OTHER_CODES];
  return Object.keys(checks)
    .filter((code) => !known.includes(code))
    .map((code) =>
      warning(positionOf(origin, ['checks', code]), {
        code: 'unknown-check',
        message: `there is no kind of warning called "${code}"`,
        remedy: `${didYouMean(code, known)}The proofreader's kinds are: ${CHECK_CODES.join(', ')}.`,
      }),
    );
}

const located = (origin: Origin, findings: readonly Finding[]): Diagnostic[] =>
  findings.map(({ path, ...fault }) => warning(placeOf(origin, path), fault));

function typedFindings(entry: Entry, standard: Standard): Finding[] {
  const { verbatim, doubt, annotation } = entry;
  // Beside a finished wording the other fields only repeat parts of it.
  const findings = fieldFindings(verbatim === undefined ? entry : ({ verbatim } as Entry), standard);
  doubt?.forEach((message, index) => {
    const remedy =
      verbatim === undefined
        ? 'Check the entry, then remove its "doubt" field.'
        : 'Complete the fields from "verbatim", then remove it and "doubt". To keep the wording, remove only "doubt".';
    findings.push({ code: 'doubt', message, remedy, path: ['doubt', index] });
  });
  for (const block of annotation) {
    const text = block.kind === 'paragraph' ? plainText(block.children) : proseText([block]);
    for (const { code, message, remedy } of mixedScriptFaults(text)) {
      findings.push({ code, message: `in the annotation, ${message}`, remedy, path: ['annotation'] });
    }
  }
  return findings;
}

/** What is kept of an entry between builds. */
interface Examined {
  readonly diagnostics: readonly Diagnostic[];
  readonly candidate: Candidate;
}

/** Values are checked as typed, so that a fault in a shared source is reported once; what is missing, after linking. */
const examine = (typed: Entry, linked: Entry, standard: Standard): Examined => ({
  diagnostics: located(typed.origin, typedFindings(typed, standard).concat(missingElements(linked, standard))),
  candidate: new Candidate(linked),
});

/** The cataloguer's proofreading: warnings about records that are readable but probably wrong. */
export function proofread(content: Content, context: ProofreadContext): Diagnostic[] {
  const { settings, entries, sources } = content;
  const { linked, memo } = context;
  const standard = standardOf(settings.style);
  const typed = memo.keyed('typed', entries, ({ id }) => id);
  const examined = memo.each('check.entries', linked, (entry) => examine(typedAs(entry, typed), entry, standard));
  const diagnostics = [
    ...unknownChecks(settings),
    ...memo.all('check.sources', sources, (source) => located(source.origin, fieldFindings(source, standard))),
    ...memo.all('check.found', examined, (each) => each.diagnostics),
  ];
  const candidates = memo.each('check.candidates', examined, ({ candidate }) => candidate);
  return diagnostics.concat(duplicates(candidates, memo), checkNames(content, context), similarSections(content, memo));
}
