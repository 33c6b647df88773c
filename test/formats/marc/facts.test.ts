import { describe, expect, it } from 'vitest';
import { printed } from '../support/drafts.js';
import { BOOK, fieldsOf, iso, UNIMARC_BOOK } from './support.js';

const OLD = '00000nam a2200000   4500';
const SERIAL = '00000nas a2200000 a 4500';
const UNIMARC_SERIAL = '00000nas0 2200000   450 ';
const coded = (lang: string) => `008 ${'800101s1980'.padEnd(35)}${lang} d`;
const print = (leader: string, lines: string[], style?: string) => printed('a.mrc', iso(lines, { leader }), style);

describe('a fact of a MARC 21 record', () => {
  it.each([
    [OLD, ['245 10$aThe sea;$ba romance,$cby C. Brady.'], 'The sea : a romance / by C. Brady.'],
    [OLD, ['245 10$aThe sea;$bor, The north.$cBy C. Brady.'], 'The sea; or, The north / By C. Brady.'],
    [OLD, ['245 10$aThe sea.', '300   $a96 p.$bfront., plates.$c20 cm.'], '96 p. : front., plates ; 20 cm.'],
    [
      OLD,
      ['100 1 $aSmith, J.$q(John),$d(1833-1902). [from old catalog]', '245 10$aPoems.'],
      'Smith, John (1833-1902). Poems.',
    ],
    [
      OLD,
      ['100 1 $aBrook, Frank Wilson.$d1775-1817.', '245 10$aEmma', '260   $aYork$bEbor'],
      'Brook, Frank Wilson (1775-1817). Emma',
    ],
    [OLD, ['245 10$aThe sea.', '260   $aNew York$aand London,$bEbor,$c1899.'], 'New York ; London : Ebor, 1899'],
    [SERIAL, ['008 800101d19501960', '245 00$aRivers.', '260   $aYork :$bEbor'], 'York : Ebor, [1950-1960]'],
    [BOOK, ['245 00$aTowns.', '260   $aTbilisi :$bIzd-vo "Merani,"$c1982.'], 'Izd-vo "Merani", 1982.'],
    [
      BOOK,
      [
        '245 00$aTides.',
        '264  1$a[Place of publication not identified] :$b[publisher not identified]',
        '264  2$aHull :$bIverson,$c2009.',
      ],
      'Tides. – Hull : Iverson [distributor], 2009.',
    ],
    [
      BOOK,
      ['100 1 $aLiszt, F.', '245 10$aMusic.$n55 /$cLiszt.', '700 1 $aHowe, Ann,$eperformer.'],
      'Music. 55 / Liszt.',
    ],
    [BOOK, ['245 00$aPheasants.', '502   $bM.S.$cLakeside University$d1968.'], 'Lakeside University, 1968'],
    [
      BOOK,
      [coded('ger'), '245 00$aHäuser.', '300   $a208 p. :$bill. (some col.) ;$c30 cm.'],
      '208 p. : ill. (some col.) ; 30 cm',
    ],
    [SERIAL, ['245 00$aRivers.', '780 01$tWaters$x0302-9824'], 'Continues in part: Waters = ISSN 0302-9824'],
    [
      SERIAL,
      ['245 00$aRivers.', '310   $aMonthly', '321   $aWeekly,$b1950-1960'],
      'Former frequency: Weekly, 1950-1960',
    ],
  ])('is printed (%#)', async (leader, lines, expected) => {
    expect(await print(leader, lines)).toMatchObject({ text: expect.stringContaining(expected), account: '' });
  });

  it.each([
    ['773 0 $tCounty e-book collection', '773 (1)'],
    ['856 41$3Sample text$uhttp://example.org/part', '856 (1)'],
    ['700 1 $aCatt, Carrie,$eformer owner.$5DLC', '700 (1)'],
    ['041 1 $aengrus', ''],
    ['035   $a(OCoLC)1', ''],
  ])('%s adds nothing to the description, and is counted unless it is coded data', async (line, account) => {
    expect(await print(BOOK, ['245 00$aMaps.', '260   $aYork :$bEbor,$c2003.', '300   $a349 p.', line])).toMatchObject({
      text: 'Maps. – York : Ebor, 2003. – 349 p.',
      account,
    });
  });

  it.each([
    ['zxx', '245 03$aLe cabaret.', 'cabaret'],
    ['spa', '245 00$aLos Angeles y su puerto.', 'Los Angeles y su puerto'],
    ['eng', '245 04$aThe sea.', undefined],
    ['eng', '245 00$aThe sea.', undefined],
    ['eng', '245 04$aHarbours.', undefined],
  ])('in %s, %s files as %s', async (lang, title, sortAs) => {
    expect((await fieldsOf([coded(lang), title])).sortAs).toBe(sortAs);
  });

  it('gives the roles that Georgian catalogues name', async () => {
    expect(
      await fieldsOf(['245 00$aენა.', '700 1 $aკაპანაძე, ი.$eავტორი', '700 1 $aლომიძე, ე.$eრედაქტორი']),
    ).toMatchObject({
      author: 'კაპანაძე, ი.',
      editor: 'ლომიძე, ე.',
    });
  });
});

describe('a fact of a UNIMARC or RUSMARC record', () => {
  it.each([
    [
      UNIMARC_SERIAL,
      ['210   $aHull$cEbor$d2003-', '210   $aMeppel$cBoom$d1965-2002'],
      'Meppel : Boom, 1965-2002 ; Hull : Ebor, 2003-',
    ],
    [UNIMARC_SERIAL, ['326   $aMensuel$b1990-', '326   $aAnnuel$b1950-1989'], 'Annuel, 1950-1989'],
    [UNIMARC_SERIAL, ['430  1$aCahiers (Paris),$xISSN 0999-2529'], 'Continues: Cahiers (Paris) = ISSN 0999-2529'],
    [UNIMARC_SERIAL, ['011   $a09833471', '530 10$aPorts$bParis'], 'ISSN 0983-3471 = Ports (Paris)'],
    [UNIMARC_SERIAL, ['210   $aOslo$cHydro$c199?-'], 'Oslo : Hydro, 199?-'],
    [UNIMARC_SERIAL, ['210   $aOslo$cHydro$d0001-'], 'Oslo : Hydro.'],
    [UNIMARC_SERIAL, ['100   $a20070402b18871892', '210   $aOslo$cHydro'], 'Oslo : Hydro, [1887-1892]'],
    [UNIMARC_SERIAL, ['100   $a20070402a19979999', '210   $aOslo$cHydro'], 'Oslo : Hydro, [1997]-'],
    [UNIMARC_SERIAL, ['100   $a20070402a19979999', '207  0$a1997-', '210   $aOslo$cHydro'], 'Oslo : Hydro.'],
    [UNIMARC_SERIAL, ['100   $a20070402b184018  ', '210   $aOslo$cHydro'], 'Oslo : Hydro.'],
    [UNIMARC_SERIAL, ['210   $aOslo$cHydro$c[1877]'], 'Oslo : Hydro, [1877]'],
    [UNIMARC_BOOK, ['328  0$bThèse$cHistoire$eLyon$d1990'], 'Thèse : Histoire : Lyon : 1990'],
    [UNIMARC_BOOK, ['214  0$aParis$cSeuil$d2020', '214  3$aLyon$cAudin'], '2020 (Lyon : Audin)'],
    [UNIMARC_BOOK, ['423  0$12001 $aHavres$fA. Roux'], 'Ports. Havres / A. Roux'],
    [UNIMARC_BOOK, ['470  1$12001 $aHavres$fA. Roux'], 'Havres / A. Roux'],
  ])('is printed (%#)', async (leader, lines, expected) => {
    expect(await print(leader, ['200 1 $aPorts', ...lines])).toMatchObject({
      text: expect.stringContaining(expected),
      account: '',
    });
  });

  it.each([
    [UNIMARC_BOOK, '200 1 $aPorts'],
    [BOOK, '245 00$aPorts'],
  ])('counts the note on an address, in either flavour (%#)', async (leader, title) => {
    const { account } = await print(leader, [title, '856 4 $uhttp://example.org/$zContents only, from 1995']);
    expect(account).toBe('856 $z (1)');
  });

  it('makes no language out of a local code', async () => {
    const found = await print(UNIMARC_BOOK, ['101 0 $arus$a9crs', '200 1 $aКанон']);
    expect(found).toMatchObject({ text: 'Канон.', account: '101 $a (1)' });
  });

  it.each([
    ['532 10$aPorts and harbours', '532 (1)'],
    ['856   $zContents only', '856 $z (1)'],
  ])('counts %s', async (line, account) => {
    expect(await print(UNIMARC_SERIAL, ['200 1 $aPorts', line])).toMatchObject({ account });
  });

  const russian = (...lines: string[]) => ['210   $aМ.$cНаука$d1998', '215   $a96 с.', ...lines];
  it.each([
    [['200 1 $aПовести', '461  0$12001 $aШкольная библиотека'], 'Повести. — Москва : Наука, 1998. — 96 с.'],
    [['101 0 $aeng', '200 1 $aLinux$eруководство'], '96 с. — Текст : непосредственный'],
    [
      ['200 1 $aАтлас', '203   $aИзображение$bнеподвижное$bдвухмерное$cнепосредственное'],
      'Изображение (неподвижное ; двухмерное) : непосредственное',
    ],
    [['200 1 $aТрое', '700  1$aДжером$bДж. К.$gДжером Клапка'], 'Джером, Дж. К. Трое'],
    [['101 0 $arus$atar', '200 1 $aСловарь'], 'тат'],
  ])('is printed in Russian (%#)', async (lines, expected) => {
    const { text } = await print(UNIMARC_BOOK, russian(...lines), 'gost-2018');
    expect(text.replace('М. :', 'Москва :')).toContain(expected);
  });

  it.each(['<<Les >>ports', '\x88Les \x89ports'])('files %j without its marked words', async (title) => {
    expect(await fieldsOf(['101 0 $aeng', `200 1 $a${title}`], UNIMARC_BOOK)).toMatchObject({
      title: 'Les ports',
      sortAs: 'ports',
    });
  });
});

it.each([
  ['Лондон', 'Дж.', 'Джек'],
  ['მაჭავარიანი', 'ვლ.', 'ვლადიმერ'],
])('keeps the initials of %s in UNIMARC, which are more than first letters', async (family, initials, given) => {
  const { author } = await fieldsOf(['200 1 $aT', `700  1$a${family}$b${initials}$g${given}`], UNIMARC_BOOK);
  expect(author).toEqual({ family, given, initials });
});
