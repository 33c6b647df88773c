import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { UsageError } from '../../src/model/diagnostic.js';
import { MESSAGE_LANGUAGES, translate, translated } from '../../src/translate/index.js';
import { folderWith } from '../support/folders.js';
import { pinakes, ROOT } from '../support/project.js';

const sentencesOf = (language): Record<string, string> =>
  JSON.parse(readFileSync(join(ROOT, `locales/${language}.json`), 'utf8')).sentences;

describe.each(MESSAGE_LANGUAGES)('the catalogue of %s', (language) => {
  const sentences = Object.entries(sentencesOf(language));

  it('has the same sentences as the others, and every blank of each', () => {
    const blanks = (text) => [...new Set(Array.from(text.matchAll(/\{#?(\d+)[|}]/g), ([, number]) => number))].sort();
    expect(sentences.map(([english]) => english).sort()).toEqual(Object.keys(sentencesOf('ru')).sort());
    expect(sentences.filter(([english, wording]) => blanks(english).join() !== blanks(wording).join())).toEqual([]);
  });

  it('finds each sentence once its blanks are filled, and no other in its place', () => {
    const filled = (text) => text.replace(/\{#?(\d+)\}/g, (_, number) => `10${number}`).replace(/\{\d+\|[^}]*\}/g, '');
    const skeleton = (text) =>
      text.replace(
        /запис(?:ь|и|ей)$|ошиб\p{L}+$|замечани.$|черновик\p{L}*$|номер\p{L}*$|им(?:я|ени|ён)$|д(?:ень|ня|ней)$/u,
        '',
      );
    const wrong = sentences
      .filter(([english]) => english === english.trim() && !/^" \w+ "$/.test(english))
      .map(([english, wording]) => [translated(filled(english), language), filled(wording)])
      .filter(([said, wording]) => said !== wording && skeleton(said) !== wording);
    expect(wrong).toEqual([]);
  });
});

it('has a translation of every sentence that the product says', () => {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['scripts/messages.js'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
});

describe('a message', () => {
  it.each([
    [
      'Did you mean "year" or "date"? Put fields of your own under "extra".',
      'Может быть, «year» или «date»? Собственные поля помещайте в «extra».',
    ],
    [
      'this entry has no place of publication, no year and no pages (the 1970 rules, § 3)',
      'в этой записи нет места издания, нет года и нет страниц (правила 1970 г., § 3)',
    ],
    ['this entry has no year (the 2009 manual, ch. 15)', 'в этой записи нет года (руководство 2009 г., гл. 15)'],
    ['"Lang, D. M. Give it text." is given twice', '«Lang, D. M. Give it text.» указано дважды'],
    ['The fields here are: title, year, text, place.', 'Здесь возможны поля: title, year, text, place.'],
    ['Give it text, or a host.', 'Здесь ожидается: текст или источник.'],
    ['Put a space after the colon:\ntitle: the preface', 'Поставьте пробел после двоеточия:\ntitle: the preface'],
    ['1,021 entries: 2 errors, 5 warnings.', '1\u00a0021 запись: 2 ошибки, 5 замечаний.'],
    ['Nobody wrote this. Rename it.', 'Nobody wrote this. Переименуйте его.'],
    ['it has wings and is never read', 'it has wings and is never read'],
  ])('is translated sentence by sentence, and keeps the user’s words: %s', (english, russian) => {
    expect(translated(english, 'ru_RU.UTF-8')).toBe(russian);
  });

  it('stays in English for any other language, and an error keeps its parts', () => {
    const error = new UsageError('there is no file "a"', 'Check its name.');
    expect(translate(error, 'de')).toMatchObject({ message: error.message, remedy: error.remedy });
    expect(translate(error, 'ka')).toMatchObject({ message: 'ფაილი „a“ არ არსებობს', remedy: 'შეამოწმეთ სახელი.' });
  });
});

it('has the command line follow PINAKES_LANGUAGE, with codes and severities unchanged', () => {
  const cwd = folderWith({ 'content/a.yaml': '- year: 1900\n' });
  const run = (...args) => pinakes(args, { cwd, env: { PINAKES_LANGUAGE: 'ru' } });
  const { status, stdout, stderr } = run('check');
  expect([status, stdout]).toEqual([1, '0 записей: 1 ошибка, 0 замечаний.\n']);
  expect(stderr).toContain('a.yaml:1:3: ошибка: у этой записи нет заглавия\n  Добавьте «title: …».');
  expect(JSON.parse(run('check', '--json').stdout)).toMatchObject([
    { code: 'missing-field', severity: 'error', message: 'у этой записи нет заглавия' },
  ]);
  expect(run('check', 'none').stderr).toContain('pinakes: ошибка: папки «none» нет');
  expect(run('--help').stdout).toMatch(/^Вызов:[^]*машинный/);
});
