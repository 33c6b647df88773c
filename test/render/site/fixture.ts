/** A small bibliography that has one of everything the site prints. `settings` is added to its front matter. */
export const fixture = (settings = '') => ({
  '_index.md': `---
title: Test index
subtitle: in *three* scripts
compiler: The compiler
sponsor: The library
year: 2024
indexes: [names, titles, subjects, periodicals, years]
lists: [sources]
numberSections: true
${settings}
---
The preface points at [[dostoevsky]].[^1]

#### A deep heading

[^1]: A note to the preface.
`,
  '_names.yaml': `
- name: რუსთაველი, შოთა
  variants: ['Руставели, Шота']
`,
  '1-literature/_index.md': '---\ntitle: Literature\n---\nAn introduction.[^a]\n\n[^a]: Its note.\n',
  '1-literature/1-poetry/_index.md': '---\ntitle: Poetry\n---\nOn poetry.\n',
  '1-literature/1-poetry/list.yaml': `
- id: rustaveli
  author: რუსთაველი, შოთა
  title: ვეფხისტყაოსანი
  place: თბილისი
  year: 1937
  subjects: [Poetry / Georgian]
  extra: {shelf: A 12}
- id: ferdowsi
  lang: fa
  title: شاهنامه
  year: 1960
  subjects: [Poetry / Persian]
  unseen: true
- id: marr
  author: Марр, Н. Я.
  title: Вступительные и заключительные строфы «Витязя в барсовой коже»
  about: რუსთაველი, შოთა
  year: 1910
  subjects: [Poetry / Georgian]
  seeAlso: rustaveli
  alsoIn: History
`,
  '1-literature/2-prose/_index.md': '---\ntitle: Prose\n---\n',
  '1-literature/2-prose/dostoevsky.md': `---
author: Достоевский, Фёдор
title: Записки из Мёртвого дома
place: Москва
year: 1965
isbn: 978-0-306-40615-7
---
Повесть о каторге.[^1]

### Издания

[^1]: Примечание.
`,
  '2-history/_index.md': '---\ntitle: History\n---\n',
  '2-history/list.yaml': `
- id: brosset
  author: Brosset, Marie-Félicité
  title: Histoire de la Géorgie
  subtitle: depuis l'antiquité jusqu'au XIXe siècle
  year: 1849
  url: https://example.org/brosset
- id: javakhishvili
  author: ჯავახიშვილი, ივანე
  title: ქართველი ერის ისტორია
  year: 1960
- id: article
  title: An article with <b>no</b> markup & a "quote" </script>
  journal: A journal
  year: 1965
  volume: 3
  issue: 2
  pages: 10-15
  doi: 10.1000/182
- id: undated
  title: История без даты
`,
});

/** A list of `count` entries, each with the further fields that `fields` gives as inline YAML. */
export const manyEntries = (count: number, fields: (number: number) => string) =>
  Array.from({ length: count }, (_, at) => `- {id: e${at + 1}, ${fields(at + 1)}}`).join('\n');
