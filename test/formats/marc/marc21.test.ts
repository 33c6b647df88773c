import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { format } from '../../../src/index.js';
import { folderWith } from '../../support/folders.js';
import { ROOT } from '../../support/project.js';
import { BOOK, fieldsOf, iso, read } from './support.js';

const leaderWith = (position: number, value: string) =>
  BOOK.slice(0, position) + value + BOOK.slice(position + value.length);

async function printed(lines: string[]) {
  const { descriptions } = await format([join(folderWith({ 'a.mrc': iso(lines) }), 'a.mrc')]);
  return descriptions[0].text;
}

describe('a MARC 21 record', () => {
  it('becomes what the manual shows', async () => {
    const page = readFileSync(join(ROOT, 'docs/importing-marc.md'), 'utf8');
    const [record, description] = [...page.matchAll(/```text\n([^]*?)\n```/g)].map((match) => match[1]);
    expect(await printed(record.replaceAll('#', ' ').split('\n'))).toBe(description.replaceAll('\n', ' '));
  });

  it('loses the cataloguer’s punctuation to fields', async () => {
    expect(
      await fieldsOf([
        '100 1 $aDickens, Charles,$d1812-1870.',
        '245 10$aHard times :$ba novel : for these times /$cby Charles Dickens ; edited by Kate Flint.',
        '250   $a2nd ed.',
        '260   $aLondon ;$aNew York :$bPenguin,$c1995.',
        '300   $axli, 321 p. :$bill., maps (some col., folded) ;$c20 cm. +$e1 guide.',
        '490 1 $aPenguin classics,$x0317-8471 ;$v12',
        '504   $aIncludes bibliographical references (p. 301-305).',
        '020   $a0140433988 (pbk.) :$c£3',
        '700 1 $aFlint, Kate.',
      ]),
    ).toEqual({
      author: 'Dickens, Charles, 1812-1870',
      editor: 'Flint, Kate',
      title: 'Hard times',
      subtitle: ['a novel', 'for these times'],
      byline: 'by Charles Dickens',
      responsibility: 'edited by Kate Flint',
      edition: '2nd ed.',
      place: ['London', 'New York'],
      printRoles: false,
      publisher: 'Penguin',
      year: '1995',
      pages: 'xli, 321',
      illustrations: ['ill', 'maps (some col., folded)'],
      size: '20',
      accompanying: '1 guide',
      series: { title: 'Penguin classics', issn: '0317-8471', number: '12' },
      bibliography: '301-305',
      isbn: { number: '0140433988', qualifier: 'pbk.', price: '£3' },
    });
  });

  it.each([
    'Annual report.$nPart 3,$pTables :$bsummary /$cDepartment of Health.',
    'Annual report :$bsummary.$nPart 3,$pTables /$cDepartment of Health.',
    'Atlas =$bAtlante : carte stradali /$cTouring Club ; with an index.',
    'Hamlet ;$bMacbeth /$cWilliam Shakespeare.',
    'Who goes there? :$b[a play /$canonymous].',
    'Letters from Washington, D.C.',
    'Songs /$cedited by A. Editor ... [et al.].',
  ])('prints the title area as it was typed: %s', async (area) => {
    expect(await printed([`245 00$a${area}`, '260   $aRome :$bPress,$c1990.'])).toBe(
      `${area.replace(/\$./g, ' ')} – Rome : Press, 1990.`,
    );
  });

  it.each([
    ['$a[S.l. :$bs.n.,$c1976]', { place: '[S.l.]', publisher: '[s.n.]', year: '[1976]' }],
    ['$a[Rome? :$bPress,$c1976', { place: '[Rome?', publisher: 'Press', year: '1976' }],
    [
      '$aRome :$bA ;$aBern :$bB,$c1976.',
      {
        imprint: [
          { place: 'Rome', publisher: 'A' },
          { place: 'Bern', publisher: 'B' },
        ],
        year: '1976',
      },
    ],
    ['$aBern =$aBerne :$bA Co.', { place: { name: 'Bern', parallel: 'Berne' }, publisher: 'A Co.' }],
    ['$aRome :$bA,$c1976$e(Bern :$fB)', { year: '1976', printer: { place: 'Bern', name: 'B' } }],
  ])('reads the imprint %s', async (imprint, expected) => {
    expect(await fieldsOf(['245 00$aTitle.', `260   ${imprint}`])).toMatchObject(expected);
  });

  it('takes the copyright date when field 264 has no other', async () => {
    expect(await fieldsOf(['245 00$aTitle.', '264  1$aRome :$bPress', '264  4$c©2001'])).toMatchObject({
      year: '©2001',
    });
  });

  it('keeps the stops of abbreviations where the cataloguer typed no punctuation', async () => {
    const fields = await fieldsOf(
      ['245 10$aЭкономика$bкрат. курс для студ.', '260   $aСПб.$bАзбука$c2005'],
      leaderWith(18, 'c'),
    );
    expect(fields).toMatchObject({ subtitle: 'крат. курс для студ.', place: 'СПб.' });
  });

  it('tells roles from codes, terms and the words of the statements', async () => {
    const fields = await fieldsOf([
      '100 1 $aЛиндгрен, Астрид',
      '245 10$aМио, мой Мио!$cАстрид Линдгрен; пер. И. Токмаковой',
      '700 1 $aТокмакова, Ирина',
      '700 1 $aЕклерис, Виталий$4ill',
      '700 1 $aFirst, A.,$ecomp.',
      '700 1 $aSecond, B.,$eformer owner.',
    ]);
    expect(fields).toMatchObject({
      translator: 'Токмакова, Ирина',
      illustrator: 'Еклерис, Виталий',
      compiler: 'First, A.',
      contributor: 'Second, B.',
      extra: { marc21: ['700 1# $a Second, B., $e former owner.'] },
    });
    expect(fields).not.toHaveProperty('byline');
  });

  it('names an editor once when the only statement has both author and editor', async () => {
    const lines = [
      '100 1 $aDonne, John.',
      '245 10$aPoems /$cJohn Donne. Edited by H. Grierson.',
      '700 1 $aGrierson, H.',
    ];
    expect((await printed(lines)).match(/Grierson/g)).toHaveLength(1);
  });

  it('keeps the main entry under a body or a meeting', async () => {
    expect(
      await fieldsOf(['111 2 $aSymposium on Steel$n(3rd :$d1981 :$cChicago, Ill.)', '245 10$aProceedings.']),
    ).toMatchObject({
      heading: 'body',
      body: { units: { name: 'Symposium on Steel', number: '3rd', date: '1981', place: 'Chicago, Ill.' } },
    });
  });

  it('sorts subjects into persons, terms and places, and leaves the derived ones', async () => {
    const fields = await fieldsOf([
      '245 00$aTitle.',
      '600 10$aBusoni, Ferruccio,$d1866-1924.',
      '650  0$aInput / output$xHistory.',
      '650  7$aInput$2fast',
      '651  0$aItaly$vMaps.',
    ]);
    expect(fields).toMatchObject({
      about: 'Busoni, Ferruccio, 1866-1924',
      subjects: 'Input/output / History',
      localities: 'Italy / Maps',
    });
  });

  it('keeps under extra what has no field', async () => {
    expect((await fieldsOf(['001 42', '245 00$aTitle.', '590   $aCost 5 dollars'])).extra).toEqual({
      marc21: ['001 42', '590 ## $a Cost 5 dollars'],
    });
  });

  it('gives a summary as text, whatever Markdown would make of it', async () => {
    expect((await fieldsOf(['245 00$aTitle.', '520   $a# A *star* and [[no-link]].'])).annotation).toBe(
      '\\# A \\*star\\* and [<!-- -->[no-link]].',
    );
  });

  it('describes in the original script, with the romanisation as the transcription', async () => {
    const fields = await fieldsOf([
      `008 ${'rus d'.padStart(40)}`,
      '100 1 $6880-01$aRubina, Dina,$d1953-',
      '245 10$6880-02$aSindrom Petrushki :$broman /$cDina Rubina.',
      '880 1 $6100-01/(N$aРубина, Дина.',
      '880 10$6245-02/(N$aСиндром Петрушки :$bроман /$cДина Рубина.',
    ]);
    expect(fields).toMatchObject({
      lang: 'ru',
      author: { family: 'Рубина', given: 'Дина', dates: '1953-', variants: 'Rubina, Dina' },
      title: 'Синдром Петрушки',
      transcription: { title: 'Sindrom Petrushki', subtitle: 'roman', responsibility: 'Dina Rubina' },
    });
  });

  it('does not take a romanised title for Russian', async () => {
    expect(await fieldsOf([`008 ${'rus d'.padStart(40)}`, '245 00$aOcherki.'])).not.toHaveProperty('lang');
  });

  it.each([
    [
      '$tHorizon$gVol. 17, no. 98 (Feb. 1948), p. 78-159',
      { type: 'journal', title: 'Horizon', volume: '17', issue: '98', date: '1948-02', pages: '78-159' },
    ],
    [
      '$tВопросы истории$g2004. - № 3. - С. 5-10',
      { type: 'journal', title: 'Вопросы истории', year: '2004', issue: '3', pages: '5-10' },
    ],
    [
      '$tEssays.$dOxford : Clarendon, 1990.$gp. 3-9',
      { type: 'book', title: 'Essays', place: 'Oxford', publisher: 'Clarendon', year: '1990', pages: '3-9' },
    ],
    ['$tNature$q24:4<235', { type: 'journal', title: 'Nature', volume: '24', issue: '4', pages: '235' }],
    ['$tReview$gSpring supplement, p. 4', { title: 'Review', label: 'Spring supplement', pages: '4' }],
  ])('reads the host %s', async (link, host) => {
    expect((await fieldsOf(['245 00$aArticle.', `773 0 ${link}`], leaderWith(7, 'a'))).in).toEqual(host);
  });

  it('takes a host that is only linked from its own record', async () => {
    const article = iso(['245 00$aArticle.', '773 0 $w(DLC)  77$gp. 3-9'], { leader: leaderWith(7, 'a') });
    const { records } = await read([article, iso(['001 77', '003 DLC', '245 00$aEssays.', '260   $aOxford,$c1990.'])]);
    expect(records[0].in).toEqual({ title: 'Essays', place: 'Oxford', year: '1990', pages: '3-9' });
    expect(records).toHaveLength(2);
  });

  it('puts a volume under its set', async () => {
    const { records } = await read([
      iso(['001 1', '245 00$aWorks.']),
      iso(['245 00$aWorks.$nVol. 2,$pPlays.', '773 08$w1$g2']),
    ]);
    expect(records).toMatchObject([{ title: 'Works', volumes: { volume: '2', title: 'Plays' } }]);
  });

  it('reads a serial’s history', async () => {
    const lines = ['245 00$aLaw.', '780 00$tOld law$x0317-8471', '785 07$tOrder', '785 07$tLaw and order'];
    expect(await fieldsOf(lines, leaderWith(7, 's'))).toMatchObject({
      type: 'serial',
      related: [
        { as: 'continues', title: 'Old law', issn: '0317-8471' },
        { as: 'mergedWith', title: 'Order' },
        { as: 'toBecome', title: 'Law and order' },
      ],
    });
  });

  it('keeps a record with no title, and an authority record out of the build', async () => {
    expect(await fieldsOf(['260   $aRome'])).toMatchObject({ title: '[Untitled]', doubt: 'the record has no title' });
    expect(await fieldsOf(['100 1 $aDonne, John'], leaderWith(6, 'z'))).toMatchObject({
      draft: true,
      extra: { marc21: ['100 1# $a Donne, John'] },
    });
  });
});
