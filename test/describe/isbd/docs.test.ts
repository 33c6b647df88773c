import { ISBD_STYLES } from '../../../src/describe/isbd/styles/index.js';
import { docsExamples, styleDocs } from '../support/docs.js';

docsExamples('styles.md');
docsExamples('styles/isbd-family.md');
for (const { id } of ISBD_STYLES) {
  styleDocs(id, ['styles.md', 'styles/isbd-family.md', ...(id === 'isbd-g' ? ['styles/isbd.md'] : [])]);
}
