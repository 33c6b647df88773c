import {
  HEADINGS,
  PRINTED_AS,
  PRINTED_AT,
  ROLES,
  type Body,
  type BodyUnit,
  type NameFields,
  type Person,
  type Role,
} from '../../model/record/index.js';
import { parsePerson } from '../../names/read.js';
import {
  asField,
  convert,
  flag,
  list,
  map,
  oneOf,
  properName,
  several,
  shared,
  text,
  type Fields,
  type Shape,
} from '../index.js';
import { personList } from './person-list.js';

export const person: Shape<Person> = shared('person', 'a person', () =>
  convert(
    map<Person>(
      {
        family: [text, 'The family name, with any particle that files first.'],
        given: [text, 'Forenames or initials, as statements of responsibility print them.'],
        particle: [text, 'A particle such as `von`, which the style places by `country`.'],
        country: [text, 'ISO code of the country whose custom places the particle.'],
        name: [text, 'A name that is not inverted, such as `Иван IV`.'],
        initials: [text, 'Initials for headings and indexes, when not simply the first letters.'],
        keepGiven: [flag, 'Never shortens the forenames.'],
        qualifiers: [list(text), 'Words that identify the person, such as a rank.'],
        dates: [text, 'Years of birth and death.'],
        sortAs: [text, 'The form to file under.'],
        variants: [list(person), 'Other forms of the name, which get "see" references.'],
        printed: [text, 'The name as this item prints it, when that differs from the heading.'],
        printedAs: [
          oneOf(PRINTED_AS),
          'What the `printed` name is, or with none, what the name itself is. Default: `spelling`.',
        ],
        printedAt: [oneOf(PRINTED_AT), 'Where the item gives the name, for the note on it.'],
        identifiedIn: [text, 'The source that tells who an unnamed or disguised author is.'],
        rank: [text, "An author's post or degree, or an editor's standing, such as `отв. ред.`"],
        gender: [oneOf(['male', 'female']), 'For declining a Russian name whose form does not show it.'],
        inflected: [text, 'The name in the case that its statement needs, where the style declines it wrongly.'],
        unnamed: [flag, 'The item does not name this person, who is known from elsewhere.'],
        id: [text, "The person's id in `_names.yaml`, to tell namesakes apart."],
      },
      { short: convert(properName, parsePerson) },
    ),
    (value, reading) =>
      (value.family ?? value.name)
        ? value
        : reading.fail({
            code: 'missing-field',
            message: `a person in "${reading.field}" has no name`,
            remedy: 'Give "family" or "name", or write the person as "Family, Given".',
          }),
  ),
);

export const persons = personList(person);

const credited = personList(person, true);

export const texts = several(text);

const unit = map<BodyUnit>(
  {
    name: [text, 'The name of the body or of its subdivision.'],
    number: [text, "A meeting's number."],
    date: [text, "A meeting's date."],
    place: [convert(several(text), (places) => places.join(' / ')), "The body's seat, or the meeting's places."],
    qualifier: [text, 'Any other identifying words.'],
  },
  { short: asField('name', text), required: ['name'] },
);

export const body: Shape<Body> = shared('body', 'text, or `{units}`', () =>
  map<Body>(
    { units: [list(unit), 'From parent to subordinate.'] },
    { short: convert(properName, (name) => ({ units: [{ name }] })), required: ['units'] },
  ),
);

export const byline: Shape<string | false> = {
  ...convert(text, (value) => (/^false$/i.test(value) ? false : value)),
  summary: 'text, or `false`',
  json: () => ({ type: ['string', 'boolean'] }),
};

const wording = map<Partial<Record<Role, string>>>(
  Object.fromEntries(ROLES.map((role) => [role, [text, `The words before \`${role}\`.`]])) as unknown as Fields<
    Partial<Record<Role, string>>
  >,
);

export const nameFields: Fields<NameFields> = {
  author: [credited, 'Authors. The style makes the heading and the first statement of responsibility from them.'],
  editor: [credited, 'Editors. Like the other roles, always indexed, and printed unless `responsibility` names them.'],
  compiler: [credited, 'Compilers.'],
  translator: [credited, 'Translators.'],
  illustrator: [credited, 'Illustrators.'],
  composer: [credited, 'Composers.'],
  performer: [credited, 'Performers.'],
  supervisor: [credited, 'Supervisors of a thesis or report.'],
  foreword: [credited, 'Writers of a foreword or an introduction.'],
  editorialBoard: [credited, 'Members of the editorial board. Its head has a `rank`.'],
  collaborator: [credited, 'Those with whose participation the work was written.'],
  contributor: [credited, 'Anyone else who belongs in the name index.'],
  body: [list(body), 'Corporate authors. Printed only as a heading; always indexed.'],
  byline: [byline, "The authors' statement as printed, when it is not simply their names. `false` leaves it out."],
  responsibility: [texts, 'The other statements of responsibility, as printed.'],
  wording: [
    { ...wording, summary: 'roles, each with text', fields: undefined },
    "The title page's words for a role, such as `{editor: под ред.}`. The style declines the names after them.",
  ],
  printRoles: [
    flag,
    '`false` makes no statements from `editor` and the other roles, which then only serve the indexes.',
  ],
  sponsor: [several(properName), 'Bodies named at the head of the title.'],
  uniformTitle: [body, 'The conventional title of a classic or a sacred text.'],
  territory: [body, 'The territory that a map shows.'],
  heading: [oneOf(HEADINGS), "What the entry goes under, when not the style's default."],
};
