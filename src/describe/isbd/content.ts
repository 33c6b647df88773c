import type { Item, ItemType } from '../../model/record/index.js';
import type { WordKey, Words } from './words/index.js';

/** A shared source's address is that of the periodical, and says nothing of how this article was read. */
export const isOnline = (item: Item): boolean =>
  item.url !== undefined || (item.in?.some(({ url, source }) => url && !source) ?? false);

/** Each content term with the ending that a Russian adjective takes after it (GOST R 7.0.100-2018, 5.10.8.2). */
const CONTENTS = {
  text: ['contentText', 'ый'],
  object: ['contentObject', 'ый'],
  image: ['contentImage', 'ое'],
  graphic: ['contentGraphic', 'ое'],
  map: ['contentMap', 'ое'],
  video: ['contentVideo', 'ое'],
  movement: ['contentMovement', 'ое'],
  score: ['contentScore', 'ая'],
  music: ['contentMusic', 'ая'],
  speech: ['contentSpeech', 'ая'],
  program: ['contentProgram', 'ая'],
  sounds: ['contentSounds', 'ые'],
  data: ['contentData', 'ые'],
} as const;

type Content = keyof typeof CONTENTS;

const isContent = (key: string): key is Content => Object.hasOwn(CONTENTS, key);

type Form = readonly [material: WordKey, content: Content, access: WordKey];

const TEXT: Form = ['materialText', 'text', 'accessDirect'];

const FORMS: Readonly<Partial<Record<ItemType, Form>>> = {
  map: ['materialMap', 'map', 'accessDirect'],
  graphic: ['materialGraphic', 'graphic', 'accessDirect'],
  music: ['materialMusic', 'score', 'accessDirect'],
  sound: ['materialSound', 'music', 'accessAudio'],
  video: ['materialVideo', 'video', 'accessVideo'],
  microform: ['materialMicroform', 'text', 'accessMicroform'],
  manuscript: ['materialManuscript', 'text', 'accessDirect'],
  electronic: ['materialElectronic', 'text', 'accessElectronic'],
};

function formOf(item: Item): Form {
  const form = FORMS[item.type ?? 'book'] ?? TEXT;
  return isOnline(item) ? ['materialElectronic', form[1], 'accessElectronic'] : form;
}

export const isPrintedText = (item: Item): boolean => formOf(item) === TEXT;

/** The general material designation that an item's type implies. */
export const materialOfType = (item: Item, words: Words): string => words[formOf(item)[0]];

/** `Текст : непосредственный`. A `contentType` that is no known content is the whole area. */
export function contentType(item: Item, words: Words): string {
  const [, usual, access] = formOf(item);
  const typed = item.contentType ?? [usual];
  const terms = typed.map((key) => (isContent(key) ? words[CONTENTS[key][0]] : key)).join('. ');
  const [first = usual] = typed;
  if (!isContent(first) || !typed.every(isContent)) return terms;
  return `${terms} : ${words[access].replace(/ый$/, typed.length > 1 ? 'ые' : CONTENTS[first][1])}`;
}
