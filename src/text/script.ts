// The site's script takes this file in, so it imports nothing.

const SCRIPTS = {
  latin: /\p{Script=Latin}/u,
  cyrillic: /\p{Script=Cyrillic}/u,
  georgian: /\p{Script=Georgian}/u,
  greek: /\p{Script=Greek}/u,
  armenian: /\p{Script=Armenian}/u,
  hebrew: /\p{Script=Hebrew}/u,
  arabic: /\p{Script=Arabic}/u,
} as const;

export type Script = keyof typeof SCRIPTS | 'other';

export const SCRIPT_NAMES = Object.keys(SCRIPTS) as readonly (keyof typeof SCRIPTS)[];

const ISO_15924: Readonly<Record<string, Script>> = {
  Latn: 'latin',
  Cyrl: 'cyrillic',
  Geor: 'georgian',
  Grek: 'greek',
  Armn: 'armenian',
  Hebr: 'hebrew',
  Arab: 'arabic',
};

/** The script of the first letter, if there is one. */
export function scriptOf(text: string): Script | undefined {
  // Most text opens with an everyday letter, which its code alone tells.
  const code = text.charCodeAt(0);
  if ((code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a)) return 'latin';
  if (code >= 0x400 && code <= 0x45f) return 'cyrillic';
  if (code >= 0x10d0 && code <= 0x10f0) return 'georgian';
  const letter = /[^\P{L}\p{Lm}]/u.exec(text)?.[0];
  return letter === undefined ? undefined : (SCRIPT_NAMES.find((name) => SCRIPTS[name].test(letter)) ?? 'other');
}

const ONE_SCRIPT =
  /^(?:[\0-\u036f\u2000-\u2116]*|[ -@«»\u0400-\u052f\u2000-\u2116]*|[ -@«»\u10a0-\u10ff\u2000-\u2116]*)$/;

/** The script of most words, so that `XIX век в России` counts as Cyrillic. */
export function mainScriptOf(text: string): Script | undefined {
  if (ONE_SCRIPT.test(text)) return scriptOf(text);
  const letters = new Map<Script | undefined, number>();
  for (const [word] of text.matchAll(/\p{L}+/gu)) {
    if (/^[IVXLCDM]+$/.test(word)) continue;
    const script = scriptOf(word);
    letters.set(script, (letters.get(script) ?? 0) + word.length);
  }
  return [...letters].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const scriptsByLanguage = new Map<string, Script>();

export function scriptOfLanguage(lang: string): Script {
  let script = scriptsByLanguage.get(lang);
  if (!script) {
    script = ISO_15924[new Intl.Locale(lang).maximize().script ?? 'Latn'] ?? 'other';
    scriptsByLanguage.set(lang, script);
  }
  return script;
}

/** `ru` of `ru-RU`. */
export const primaryLanguage = (lang: string): string =>
  (lang.includes('-') ? lang.replace(/-.*/, '') : lang).toLowerCase();

export const isRightToLeft = (script: Script | undefined): boolean => script === 'arabic' || script === 'hebrew';

/** The bibliography's language if the text is in its script, otherwise the usual language of the text's script. */
export function guessLanguage(text: string, language: string): string {
  const script = mainScriptOf(text);
  if (!script || script === scriptOfLanguage(language)) return language;
  if (script === 'georgian') return 'ka';
  return script === 'cyrillic' ? 'ru' : 'en';
}
