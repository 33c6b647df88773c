import { docsExamples, styleDocs } from '../support/docs.js';

for (const style of ['ussr-1970', 'georgia-1954'])
  styleDocs(style, ['styles.md', 'styles/sentence-family.md', 'footnotes.md']);
docsExamples('styles/sentence-family.md');
