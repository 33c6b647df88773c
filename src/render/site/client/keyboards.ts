// The same keys on the US, the Russian (ЙЦУКЕН) and the Georgian (QWERTY) keyboard, first plain and then with Shift.
const LATIN = 'qwertyuiop[]asdfghjkl;\'zxcvbnm,.`QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>~';
const RUSSIAN = 'йцукенгшщзхъфывапролджэячсмитьбюёЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮЁ';
const GEORGIAN = 'ქწერტყუიოპ[]ასდფგჰჯკლ;\'ზხცვბნმ,.„QჭEღთYUIOP{}AშDFGHჟKL:"ძXჩVBNM<>“';

const LAYOUTS = [LATIN, RUSSIAN, GEORGIAN];

/** What the same keys would have typed in a layout, by its place in the list. */
export function retyped(text: string, layout: number): string {
  const from = /[ა-ჰ]/.test(text) ? GEORGIAN : /[а-яё]/i.test(text) ? RUSSIAN : LATIN;
  const to = LAYOUTS[layout] ?? from;
  const keys = (letter: string): string => {
    const key = from.indexOf(letter) >= 0 ? from.indexOf(letter) : LATIN.indexOf(letter);
    const typed = to[key] ?? letter;
    // Where Shift gives no Georgian letter, the reader meant a capital.
    return to === GEORGIAN && /[A-Z]/.test(typed) ? (to[LATIN.indexOf(typed.toLowerCase())] ?? typed) : typed;
  };
  return Array.from(text, keys).join('');
}

export const EACH_LAYOUT = [...LAYOUTS.keys()];
