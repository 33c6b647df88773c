/** Words of the book's front matter and running heads. */
export const bookWords = {
  contents: { en: 'Contents', ka: 'სარჩევი', ru: 'Содержание' },
  preface: { en: 'Preface', ka: 'წინასიტყვაობა', ru: 'Предисловие' },
  compiledBy: { en: 'Compiled by', ka: 'შემდგენელი', ru: 'Составитель' },
  compiledBySeveral: { en: 'Compiled by', ka: 'შემდგენლები', ru: 'Составители' },
  editedBy: { en: 'Edited by', ka: 'რედაქტორი', ru: 'Редактор' },
  editedBySeveral: { en: 'Edited by', ka: 'რედაქტორები', ru: 'Редакторы' },
  pageEntry: { en: 'No. {first}', ka: '№ {first}', ru: '№ {first}' },
  pageEntries: { en: 'Nos. {first}–{last}', ka: '№ {first}–{last}', ru: '№ {first}–{last}' },
  continued: { en: '{heading} (continued)', ka: '{heading} (გაგრძელება)', ru: '{heading} (продолжение)' },
  onTheCover: { en: 'On the cover:', ka: 'გარეკანზე:', ru: 'На обложке:' },
  illustration: { en: 'Illustration', ka: 'ილუსტრაცია', ru: 'Иллюстрация' },
} as const;
