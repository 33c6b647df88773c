import { expect, it } from 'vitest';
import { declined, declinedNoun, type Case } from '../../src/names/decline.js';

it.each<[string, string, Case, string]>([
  ['Лысков', 'Ю. И.', 'genitive', 'Ю. И. Лыскова'],
  ['Богомолов', 'Г. В.', 'instrumental', 'Г. В. Богомоловым'],
  ['Соболевский', 'С. И.', 'genitive', 'С. И. Соболевского'],
  ['Толстой', 'Лев', 'genitive', 'Льва Толстого'],
  ['Крупская', 'Надежда', 'instrumental', 'Надеждой Крупской'],
  ['Шагинян', 'Мариэтта', 'genitive', 'Мариэтты Шагинян'],
  ['Черных', 'П. Я.', 'genitive', 'П. Я. Черных'],
  ['Шевченко', 'Т. Г.', 'genitive', 'Т. Г. Шевченко'],
  ['Бонч-Бруевич', 'В. Д.', 'genitive', 'В. Д. Бонч-Бруевича'],
  ['Салтыков-Щедрин', 'М. Е.', 'genitive', 'М. Е. Салтыкова-Щедрина'],
  ['Daumas', 'M.', 'genitive', 'M. Daumas'],
  ['ირემიძე', 'ქ.', 'genitive', 'ქ. ირემიძისა'],
  ['კასრაძე', 'დ.', 'ergative', 'დ. კასრაძემ'],
  ['ფაშალიშვილი', 'ს.', 'ergative', 'ს. ფაშალიშვილმა'],
  ['ლეონიძე', 'გ.', 'attributive', 'გ. ლეონიძის'],
  ['ჩიქობავა', 'ა.', 'attributive', 'ა. ჩიქობავას'],
])('declines %s, %s in the %s', (family, given, wanted, expected) => {
  const person = declined({ family, given }, wanted);
  expect(`${person.given} ${person.family}`).toBe(expected);
});

it("leaves a woman's surname in a consonant alone", () => {
  expect(declined({ family: 'Фридман', given: 'В. Э.', gender: 'female' }, 'genitive').family).toBe('Фридман');
});

it.each<[string, Case, string]>([
  ['роман', 'genitive', 'романа'],
  ['повесть', 'genitive', 'повести'],
  ['пьеса', 'accusative', 'пьесу'],
  ['რომანი', 'genitive', 'რომანისა'],
  ['кн.', 'genitive', 'кн.'],
])('declines the genre %s in the %s', (noun, wanted, expected) => expect(declinedNoun(noun, wanted)).toBe(expected));
