const VALUES: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };
const NUMERAL = /^(?=.)M{0,3}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4})$/;

/** The value of a Roman numeral in capitals; nothing for other text. */
export function romanValue(numeral: string): number | undefined {
  if (!NUMERAL.test(numeral)) return undefined;
  const digits = Array.from(numeral, (letter) => VALUES[letter] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
