import { describe, expect, it } from 'vitest';
import { fieldsOf, iso, read, UNIMARC_BOOK } from './support.js';

const VOLUME = { leader: '00000nam2 2200000   450 ' };
const SET = { leader: '00000nam1 2200000   450 ' };
const ARTICLE = '00000naa2 2200000   450 ';

const inSet = (designation: string) => `461  0$1001set$12001 $aСобрание сочинений$v${designation}`;

describe('a UNIMARC or RUSMARC record', () => {
  it('is told from its fields, and read into an entry', async () => {
    const fields = await fieldsOf([
      '010   $a5-17-015240-X$bВ пер.$93000',
      '101 1 $arus',
      '200 1 $aГунны$eИст. роман$fТомас Костейн$g[Пер. с англ. В.А. Вебера]',
      '210   $aМ.$cАСТ$cАстрель$d2002',
      '215   $a455,[2] с.$cил., портр.$d21',
      '225 1 $aВеликие властители$vВып. 3',
      '320   $aБиблиогр.: с. 20 (5 назв.)',
      '320   $aУказ.: с. 450-455',
      '600  0$aПетр$dI$cимп.$f1672 - 1725',
      '606 0 $aРеклама$xИстория',
      '610 0 $aМагадан - История',
      '700  1$aКостейн$bТ.$gТомас$4070',
      '702  1$aВебер$bВ.А.$4730',
    ]);
    expect(fields).toEqual({
      lang: 'ru',
      author: 'Костейн, Томас',
      translator: 'Вебер, В. А.',
      title: 'Гунны',
      subtitle: 'Ист. роман',
      responsibility: '[Пер. с англ. В.А. Вебера]',
      place: 'М.',
      publisher: ['АСТ', 'Астрель'],
      year: '2002',
      pages: '455, [2]',
      illustrations: ['ill', 'portraits'],
      size: '21',
      series: { title: 'Великие властители', number: 'Вып. 3' },
      isbn: { number: '5-17-015240-X', qualifier: 'В пер.' },
      printRoles: false,
      printRun: '3000',
      bibliography: { pages: '20', count: '5' },
      notes: 'Указ.: с. 450-455',
      about: 'Петр I, имп., 1672-1725',
      subjects: ['Реклама / История', 'Магадан / История'],
      extra: { unimarc: ['101 1# $a rus'] },
    });
  });

  it.each([
    ['1 vol. (144 p.)', { pages: '144' }],
    ['XXV-183 p.', { extent: 'XXV-183 p.' }],
    ['P.50-73', { pages: '50-73' }],
    ['24 л.', { leaves: '24' }],
  ])('reads the extent %s', async (extent, expected) => {
    expect(await fieldsOf(['200 1 $aTitre', `215   $a${extent}`], UNIMARC_BOOK)).toEqual({
      title: 'Titre',
      ...expected,
    });
  });

  it('gathers volumes under their set, in order, with only what is their own', async () => {
    const { drafts } = await read([
      iso(['200 0 $aТ. 10', '210   $aМ.$d2003', inSet('Т. 10')], VOLUME),
      iso(['001 set', '200 1 $aСобрание сочинений', '210   $aМ.$d2002'], SET),
      iso(['200 1 $aРассказы', '610 0 $aПроза', inSet('Т. 2')], VOLUME),
      iso(['200 0 $aТ. 3$hкн. 4$iПисьма', inSet('Т. 3')], VOLUME),
    ]);
    expect(drafts).toMatchObject([{ line: 2, records: 4, fields: { subjects: 'Проза' } }]);
    expect(drafts[0].fields.volumes).toEqual([
      { volume: '2', title: 'Рассказы' },
      { volume: '3', book: '4', title: 'Письма' },
      { volume: '10', year: '2003' },
    ]);
  });

  it('puts a volume whose set is absent under the set’s title', async () => {
    expect(await fieldsOf(['200 1 $aРассказы', inSet('Т. 2')], VOLUME.leader)).toEqual({
      title: 'Собрание сочинений',
      volume: '2',
      volumeTitle: 'Рассказы',
    });
  });

  it('drops no record when sets link in a circle', async () => {
    const linked = (own: string, other: string) => iso([`001 ${own}`, `200 1 $a${own}`, `461  0$1001${other}`], VOLUME);
    expect((await read([linked('A', 'B'), linked('B', 'A')])).records).toMatchObject([{ title: 'A' }, { title: 'B' }]);
  });

  it.each([
    [
      ['461  1$12001 $aВопросы истории$1011  $a0042-8779', '463  1$12000 $a№ 5$vС. 10-15$1210  $d2004'],
      { type: 'journal', title: 'Вопросы истории', issn: '0042-8779', year: '2004', issue: '5', pages: '10-15' },
    ],
    [
      ['463  1$12001 $aСборник статей$vС. 3-9$1210  $aМ.$d1999'],
      { type: 'book', title: 'Сборник статей', place: 'М.', year: '1999', pages: '3-9' },
    ],
    [
      ['461  1$12001 $aМатериалы$vЧ.3$1210  $aСПб.', '463  1$12001 $aМеханика'],
      { type: 'book', title: 'Материалы', place: 'СПб.', part: '3', volumeTitle: 'Механика' },
    ],
    [
      ['461  1$tRevue de Paris$vno 4, 1896, p. 1-26'],
      { type: 'journal', title: 'Revue de Paris', issue: '4', year: '1896', pages: '1-26' },
    ],
  ])('reads an article’s host from %j', async (links, host) => {
    expect((await fieldsOf(['200 1 $aСтатья', ...links], ARTICLE)).in).toEqual(host);
  });

  it('indexes the authors of the works that an item contains', async () => {
    const fields = await fieldsOf(['200 1 $aИмя', '464  0$12001 $aИмена$1700 1$aФлоренский$bП. А.'], UNIMARC_BOOK);
    expect(fields).toMatchObject({ contents: 'Имена', contributor: 'Флоренский, П. А.' });
  });

  it('prefers the original script among repeated fields', async () => {
    const fields = await fieldsOf(['200 1 $6a01$7ba$aVepxistqaosani', '200 1 $6a01$7ma$aვეფხისტყაოსანი'], UNIMARC_BOOK);
    expect(fields).toEqual({ title: 'ვეფხისტყაოსანი', transcription: 'Vepxistqaosani' });
  });
});
