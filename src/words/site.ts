/** Words of the site's pages. */
export const siteWords = {
  downloadBook: { en: 'The book (PDF)', ka: 'წიგნი (PDF)', ru: 'Книга (PDF)' },
} as const;
