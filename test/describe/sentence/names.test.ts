import { expect, it } from 'vitest';
import { describerOf, entryOf } from '../support/describe.js';

const heading = (style: string, person: string) =>
  describerOf(style).personHeading(entryOf(`{title: T, author: ${person}}`).author![0]!, 'en');

it.each([
  ['"吉田, 一郎"', '吉田 一郎'],
  ['"Mazur, I︠U︡riĭ"', 'Mazur I︠U︡.'],
  ['"Mann, Thomas"', 'Mann Th.'],
  ['"Wilcox, Ella Wheeler"', 'Wilcox E. Wh.'],
  ['"Fiedler, Hans-Joachim"', 'Fiedler H.-J.'],
  ['"Неру, Джавахарлал"', 'Неру Дж.'],
  ['"Векилов, Самед Юсиф оглы"', 'Векилов С.'],
  ['"ჭავჭავაძე, ილია გრიგოლის ძე"', 'ჭავჭავაძე ი. გ.'],
  ['"С.\\_К.\\_Шаумян"', 'Шаумян С. К.'],
  ['{family: Ellis, given: W., qualifiers: mrs.}', 'Ellis W., mrs.'],
  ['{name: Филарет, qualifiers: [митрополит, (Дроздов В. М.)]}', 'Филарет, митрополит (Дроздов В. М.)'],
  ['{family: Флаас, given: Д. Л., particle: ван дер, country: RU}', 'Ван дер Флаас Д. Л.'],
  ['{family: Fontaine, given: Auguste, particle: de la, country: FR}', 'La Fontaine A. de'],
  ['{family: Annunzio, given: Gabriele, particle: "d\'", country: IT}', "D'Annunzio G."],
  ['{family: Vega, given: Lope, particle: de, country: ES}', 'Vega L. de'],
  ['{family: Santos, given: João, particle: dos, country: PT}', 'Dos Santos J.'],
  ['{family: Busch, given: Karl, particle: zum, country: DE}', 'Zum Busch K.'],
  ['{family: Meulen, given: R., particle: van der, country: NL}', 'Meulen R. van der'],
  ['{family: Brink, given: Jan, particle: ten, country: NL}', 'Ten Brink J.'],
  ['{family: Coster, given: Charles, particle: de, country: BE}', 'De Coster Ch.'],
  ['{family: Donald, given: James, particle: Mac}', 'MacDonald J.'],
])('in 1970, %s is %s', (person, expected) => expect(heading('ussr-1970', person)).toBe(expected));

it.each([
  ['"ბალზაკი, ონორე დე"', 'ბალზაკი ო.'],
  ['"Goethe, J. W. von"', 'Goethe J. W.'],
  ['{family: Fontaine, given: Jean, particle: de la}', 'La Fontaine J.'],
  ['"აბაშელი, ალ."', 'აბაშელი ალ.'],
  ['ვაჟა-ფშაველა', 'ვაჟა-ფშაველა'],
])('in 1954, %s is %s', (person, expected) => expect(heading('georgia-1954', person)).toBe(expected));
