import { readdirSync } from 'node:fs';
import { CHECK_CODES } from '../../check/index.js';
import { STYLES } from '../../describe/index.js';
import { startOf, type FieldPath } from '../../model/diagnostic.js';
import type { Raw } from '../../model/record/index.js';
import { packagePath } from '../../read/package-files.js';
import { flag, lines, Reading, type Definitions, type Field, type JsonSchema, type Shape } from '../../schema/index.js';
import { entryShape } from '../../schema/record/item.js';
import { sectionShape, settingsShape } from '../../schema/settings/index.js';
import type { Language } from '../protocol.js';
import { asFormValue } from '../values.js';
import { choiceName, nameInWords } from '../words/choices.js';
import { FIELD_WORDS, type FieldWords } from '../words/fields.js';

/** How a value is entered. */
export interface Control {
  /** `fields` has only the long form, and `pairs` takes any names. */
  readonly kind: 'text' | 'lines' | 'flag' | 'choice' | 'fields' | 'pairs';
  readonly many?: boolean;
  readonly choices?: readonly (readonly [value: string, label: string])[];
  /** The long form's fields, as an index into `Forms.groups`. */
  readonly group?: number;
  /** For `pairs`, how their values are entered. */
  readonly each?: Control;
}

export interface FormField extends Control {
  readonly name: string;
  readonly label: string;
  readonly help: string;
}

export interface Forms {
  readonly groups: readonly (readonly FormField[])[];
  readonly entry: number;
  readonly settings: number;
  readonly section: number;
  /** The options of each style. */
  readonly options: Readonly<Record<string, number>>;
}

type Table = Readonly<Record<string, Field<unknown>>>;

const tableOf = (shape: Shape<unknown>): Table => shape.fields?.() ?? {};

const CHECKS: Table = Object.fromEntries(CHECK_CODES.map((code) => [code, [flag, '']]));

/** The settings that are text to the schema, because a later stage knows their values. */
const SETTING_CHOICES: Readonly<Record<string, () => string[]>> = {
  style: () => STYLES.map(({ id }) => id),
  theme: () => readdirSync(packagePath('themes')).filter((name) => name !== 'common'),
};

/** Every form that a value may take, with lists and references opened. */
function alternatives(json: JsonSchema, definitions: Definitions): JsonSchema[] {
  const { $ref, anyOf, items } = json as { $ref?: string; anyOf?: JsonSchema[]; items?: JsonSchema };
  if ($ref) return alternatives(definitions[$ref.replace(/.*\//, '')] ?? {}, definitions);
  return [json, ...[...(anyOf ?? []), ...(items ? [items] : [])].flatMap((inner) => alternatives(inner, definitions))];
}

/** Turns the shapes that check the files into forms, so that a new field needs no line here. */
class FormMaker {
  readonly groups: FormField[][] = [];
  private readonly places = new Map<Table, number>();
  private readonly definitions: Definitions = {};
  /** Fields that share their explanation share its translation. */
  private readonly helps = new Map<string, FieldWords>();
  private readonly queue: (() => void)[] = [];

  constructor(private readonly language: Language) {}

  /** Outer fields come first, so that inner ones can take their words. */
  form(table: Table, owner: string): number {
    const place = this.group(table, owner);
    for (let next = this.queue.shift(); next; next = this.queue.shift()) next();
    return place;
  }

  private group(table: Table, owner: string): number {
    const known = this.places.get(table);
    if (known !== undefined) return known;
    const place = this.groups.push([]) - 1;
    this.places.set(table, place);
    this.queue.push(() => {
      this.groups[place] = Object.entries(table).map(([name, field]) =>
        this.field(name, field, owner, 'instalments' in table),
      );
    });
    return place;
  }

  private field(name: string, [shape, explanation]: Field<unknown>, owner: string, isHost: boolean): FormField {
    // A host is first met under any of the fields that hold one.
    const key = isHost ? `in.${name}` : owner ? `${owner}.${name}` : name;
    const own = FIELD_WORDS.get(key);
    if (own?.help.ka && !this.helps.has(explanation)) this.helps.set(explanation, own);
    const helped = own?.help.ka ? own : this.helps.get(explanation);
    const labelled = own ?? helped ?? FIELD_WORDS.get(name);
    const choices = owner === 'settings' ? SETTING_CHOICES[name]?.() : undefined;
    const control = choices ? this.choice(choices, name) : this.control(shape.json(this.definitions), name);
    const table = key === 'settings.checks' ? CHECKS : shape.fields?.();
    return {
      name,
      label: labelled?.label[this.language] ?? nameInWords(name),
      help: helped?.help[this.language] ?? explanation,
      ...control,
      ...((shape === lines || name === 'annotation') && { kind: 'lines' }),
      ...(name.startsWith('annotation') && { each: { kind: 'lines' } }),
      ...(table && { group: this.group(table, name), ...(control.kind === 'pairs' && { kind: 'fields' }) }),
    };
  }

  private control(json: JsonSchema, name: string): Control {
    const forms = alternatives(json, this.definitions);
    const types = new Set(forms.flatMap(({ type }) => type));
    const many = types.has('array');
    const words = forms.find((form) => form['enum'])?.['enum'] as unknown[] | undefined;
    if (words) return { ...this.choice(words.map(String), name), many };
    if (types.has('string') || types.has('integer')) return { kind: 'text', many };
    if (types.has('boolean')) return { kind: 'flag' };
    if (forms.some(({ properties }) => properties)) return { kind: 'fields', many };
    const each = forms.find(({ type }) => type === 'object')?.['additionalProperties'] as JsonSchema | undefined;
    return each ? { kind: 'pairs', each: this.control(each, name) } : { kind: 'text' };
  }

  private choice(words: readonly string[], name: string): Control {
    return { kind: 'choice', choices: words.map((word) => [word, choiceName(name, word, this.language)]) };
  }
}

export function formsIn(language: Language): Forms {
  const maker = new FormMaker(language);
  const [entry, settings] = [maker.form(tableOf(entryShape), ''), maker.form(tableOf(settingsShape), 'settings')];
  const section = maker.form(tableOf(sectionShape), 'section');
  const options = STYLES.map(({ id, options: own }): [string, number] => {
    const fields = Object.entries(own).map(([name, { shape, explanation }]) => [name, [shape, explanation]]);
    return [id, maker.form(Object.fromEntries(fields) as Table, 'options')];
  });
  return { groups: maker.groups, entry, settings, section, options: Object.fromEntries(options) };
}

/** The long form of what was typed in the short one: a name as its parts. A line may hold several. */
export function expanded({ path, text }: { path: FieldPath; text: string }): Raw[] {
  const names = path.filter((step) => typeof step === 'string');
  const inside = (outer: Shape<unknown> | undefined, name: string): Shape<unknown> | undefined =>
    outer && tableOf(outer)[name]?.[0];
  const shape = names.reduce(inside, entryShape) ?? names.reduce(inside, settingsShape);
  const read = shape?.read(text, new Reading(startOf(''), [])) ?? {};
  // What a reading adds for its own use is no field, and a number would lose its unit.
  const isTyped = ([name]: [string, unknown]): boolean => shape !== undefined && name in tableOf(shape);
  return [read].flat().map((one) => asFormValue(Object.fromEntries(Object.entries(one).filter(isTyped))));
}
