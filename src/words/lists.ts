/** Words that the numbered list and its indexes print. */
export const listWords = {
  bibliography: { en: 'Bibliography', ka: 'ბიბლიოგრაფია', ru: 'Библиография' },
  namesIndex: { en: 'Index of names', ka: 'პირთა საძიებელი', ru: 'Именной указатель' },
  titlesIndex: { en: 'Index of titles', ka: 'სათაურების საძიებელი', ru: 'Указатель заглавий' },
  undated: { en: 'Undated', ka: 'უთარიღო', ru: 'Без даты' },
} as const;
