import type { Item, Patent, Thesis } from '../../model/record/index.js';
import { isoDate } from '../../text/date.js';
import { numericDate, worded } from './phrases.js';
import type { Scope } from './scope.js';
import { present, type TechnicalLayout, type TechnicalWording } from './technical-layout.js';
import type { Words } from './words/index.js';

/** A degree that was typed as a whole phrase, such as `PhD thesis`. */
const NAMES_THESIS = /thes|diss|thèse|tesi|arbeit|дис|დის/iu;

function thesisPhrase({ abstract, degree, field = '' }: Thesis, words: Words): string {
  const known = { candidate: words.candidateDegree, doctor: words.doctorDegree };
  if (degree === undefined || NAMES_THESIS.test(degree)) {
    const alone = abstract ? words.thesisAbstractAlone : words.thesisAlone;
    const name = degree && !abstract ? degree : present([alone, degree]).join(', ');
    return field ? `${name} (${field})` : name;
  }
  const key = degree.toLowerCase();
  const suffix = worded(words.thesisField, { field: '' });
  return worded(abstract ? words.thesisAbstractForDegree : words.thesisForDegree, {
    degree: key === 'candidate' || key === 'doctor' ? known[key] : degree,
    field: field && (suffix && field.endsWith(` ${suffix}`) ? field : worded(words.thesisField, { field })),
  });
}

/** Imported records often have a caption in the field, as in `Бюл. № 12`. */
const captioned = (caption: string, typed: string | undefined): string | undefined =>
  typed && (/^(?:МПК|МКИ|IPC|Int\. ?Cl|Бюл|Bull|ბიულ|кл\.)/iu.test(typed) ? typed : `${caption} ${typed}`);

function application({ application: number, filed, published, bulletin, priority }: Patent, words: Words): string[] {
  return present([
    number && worded(words.patentApplication, { number: number.replace(/^№ ?/, '') }),
    filed && `${words.patentFiled} ${numericDate(filed, words.patentDate)}`,
    present([
      published && `${words.patentPublished} ${numericDate(published, words.patentDate)}`,
      captioned(words.patentBulletin, bulletin?.replace(/^№ ?/, '')),
    ]).join(', '),
    priority && `${words.patentPriority} ${priority}`,
  ]);
}

const NOTHING: TechnicalLayout = { subtitles: [] };

function wordingOf({ thesis, standard, patent }: Item, scope: Scope): TechnicalWording {
  const words = scope.own;
  const { kind, number } = patent ?? {};
  return {
    thesis: thesis && thesisPhrase(thesis, words),
    speciality: thesis?.speciality && worded(words.thesisSpeciality, { code: thesis.speciality }),
    standard: standard?.designation,
    validity: present([
      standard?.replaces && `${words.standardReplaces} ${standard.replaces}`,
      standard?.effective && `${words.standardEffective} ${isoDate(standard.effective)}`,
    ]),
    patent: number ? worded(words.patentName, { kind: kind ?? words.patentKind, number }) : kind,
    country: patent?.country,
    classes: present([captioned(words.patentIpc, patent?.ipc), captioned(words.patentClass, patent?.class)]),
    application: patent ? application(patent, words) : [],
  };
}

/** A standard's designation or, failing that, a patent's. */
export function designationHeading(item: Item, scope: Scope): string {
  const wording = wordingOf(item, scope);
  return wording.standard ?? present(scope.profile.patentHeading(wording)).join(', ');
}

/** What a thesis, standard or patent adds to each area. A designation that is the heading is not repeated. */
export function technicalLayout(item: Item, scope: Scope, isHeading: boolean): TechnicalLayout {
  if (!item.thesis && !item.standard && !item.patent) return NOTHING;
  const wording = wordingOf(item, scope);
  const said = wording.standard ? { standard: undefined } : { patent: undefined, country: undefined, classes: [] };
  return scope.profile.technical(isHeading ? { ...wording, ...said } : wording);
}
