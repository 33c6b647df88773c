import fc from 'fast-check';
import { expect, test } from 'vitest';
import { span } from '../../../src/model/part.js';
import { curlParts, curlText } from '../../../src/render/book/compose/quotes.js';

test.each([
  ['en', `"It's the '90s," he said, 'isn't it?'`, '“It’s the ’90s,” he said, ‘isn’t it?’'],
  ['en', `"'Argo' is the ships' name"`, '“‘Argo’ is the ships’ name”'],
  ['en', `Gogol' and 'Abbas wrote`, 'Gogol’ and ’Abbas wrote'],
  ['en', `a 5" disc at 41°43' N, and "Room 101"`, `a 5" disc at 41°43' N, and “Room 101”`],
  ['en', `see https://example.org/o'neil "now"`, `see https://example.org/o'neil “now”`],
  ['ru', `"Это "Витязь" в шкуре" д'Артаньяна`, '«Это „Витязь“ в шкуре» д’Артаньяна'],
  ['ru', 'журнал «Мнатоби" и ("Цискари")', 'журнал «Мнатоби» и («Цискари»)'],
  ['ka', '"ვეფხისტყაოსანი"-ს შესახებ', '„ვეფხისტყაოსანი“-ს შესახებ'],
  ['de-AT', `"Das 'neue' Milet"`, '„Das ‚neue‘ Milet“'],
  ['fr', `"L'agora"`, '«L’agora»'],
])('in %s, %s', (lang, typed, curled) => expect(curlText(typed, lang)).toBe(curled));

test('a quotation may run through spans, while code stays as typed and a footnote stands alone', () => {
  const typed = ['"', span('emphasis', 'Argo'), span('footnote', '"A"'), '" ', span('code', '"x"')];
  expect(curlParts(typed, 'en')).toEqual([
    '“',
    span('emphasis', 'Argo'),
    span('footnote', '“A”'),
    '” ',
    span('code', '"x"'),
  ]);
});

test('changes nothing but the marks', () => {
  const text = fc.string({ unit: fc.constantFrom(...`"'«„ a5я.(`), maxLength: 30 });
  fc.assert(
    fc.property(text, fc.constantFrom('en', 'ru', 'ka', 'de'), (typed, lang) => {
      const marks = /["'«»„“”‘’‚]/g;
      expect(curlText(typed, lang).replace(marks, '|')).toBe(typed.replace(marks, '|'));
    }),
  );
});
