/** Words of the book's front matter. */
export const bookWords = {
  contents: { en: 'Contents', ka: 'სარჩევი', ru: 'Содержание' },
  preface: { en: 'Preface', ka: 'წინასიტყვაობა', ru: 'Предисловие' },
} as const;
