import { describe, expect, it } from 'vitest';
import { entryShape } from '../../src/schema/record/item.js';
import { expanded, formsIn } from '../../src/workbench/server/forms.js';
import { cleanedFields } from '../../src/workbench/values.js';
import { PAGE_WORDS } from '../../src/workbench/words/page.js';

describe('the forms', () => {
  it('reach every field of the schema, each in the way that it is typed', () => {
    const { groups, entry } = formsIn('en');
    const fields = new Map(groups[entry]!.map((field) => [field.name, field]));
    expect([...fields.keys()]).toEqual(Object.keys(entryShape.fields!()!));
    expect(
      ['author', 'title', 'annotation', 'draft', 'type', 'thesis', 'extra'].map((name) => fields.get(name)!.kind),
    ).toEqual(['text', 'text', 'lines', 'flag', 'choice', 'fields', 'pairs']);
    expect([fields.get('author')!.many, fields.get('title')!.many]).toEqual([true, false]);
    expect(groups[fields.get('in')!.group!]!.map(({ name }) => name)).toContain('source');
  });

  it.each([
    ['ka', /[ა-ჰ]/],
    ['ru', /[а-я]/],
  ] as const)('have labels and help in %s', (language, letters) => {
    const shown = formsIn(language)
      .groups.flat()
      .flatMap(({ label, help, choices = [] }) => [label, help, ...choices.map(([, name]) => name)]);
    expect(shown.filter((words) => /[a-z]/.test(words) && !letters.test(words))).toEqual([]);
    const gaps = (text: string) => text.match(/\{\w+\}/g)?.sort() ?? [];
    for (const [key, words] of Object.entries(PAGE_WORDS)) expect(gaps(words[language]), key).toEqual(gaps(words.en));
  });

  it('open a short form into its parts', () => {
    expect(expanded({ path: ['in', 0, 'editor'], text: 'Шаумян С. К.; Dickens, Charles' })).toEqual([
      { family: 'Шаумян', given: 'С. К.' },
      { family: 'Dickens', given: 'Charles' },
    ]);
    expect(expanded({ path: ['series'], text: 'Loeb' })).toEqual([{ title: 'Loeb' }]);
  });

  it('drop empty boxes, and leave untouched values exactly as they were', () => {
    const base = { group: [], year: null, author: ['A'], title: ' T ' };
    expect(cleanedFields({ ...base, pages: '', in: { title: '' }, editor: ['B', ''] }, base)).toEqual({
      ...base,
      editor: 'B',
    });
  });
});
