const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
// Katakana spells foreigners' names, which keep their own order.
const FAMILY_FIRST = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}]/u;

/** Chinese, Korean and Japanese names are never cut to initials (1970 rules, § 130). */
export const isUncut = (text: string): boolean => EAST_ASIAN.test(text);

/** Whether this is a name in a script that puts the family name first, with no space after it. */
export const isFamilyFirst = (text: string): boolean => FAMILY_FIRST.test(text);

/** Georgian has no capitals, though Unicode counts its letters as small ones. */
export const opensSmall = (word: string): boolean => /^(?!\p{Script=Georgian})\p{Ll}/u.test(word);

// The commonest Chinese family names, in both sets of characters.
const CHINESE_FAMILY =
  /^[王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹彭曾肖董袁潘蒋蔣蔡余杜叶葉程苏蘇魏吕呂丁任沈姚卢盧姜崔]/u;

/** Whether characters or Hangul with no comma seem a whole name: a family name of one sign, and one or two more. */
export const isWholeEastAsian = (text: string): boolean =>
  /^\p{sc=Hangul}{3,4}$/u.test(text) || (/^\p{sc=Han}{2,3}$/u.test(text) && CHINESE_FAMILY.test(text));
