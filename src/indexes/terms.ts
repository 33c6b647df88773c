import type { IndexDefinition } from './definition.js';

export const subjectsIndex: IndexDefinition = {
  postings: ({ record: { subjects = [], lang } }, { points }) =>
    subjects.map((steps) => ({ path: points.term('subject', steps, lang) })),
};

export const localitiesIndex: IndexDefinition = {
  postings: ({ record: { localities = [], lang } }, { points }) =>
    localities.map((steps) => ({ path: points.term('locality', steps, lang) })),
};
