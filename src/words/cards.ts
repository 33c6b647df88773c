/** Words of the catalogue cards. */
export const cardWords = {
  cards: { en: 'Catalogue cards', ka: 'საკატალოგო ბარათები', ru: 'Каталожные карточки' },
} as const;
