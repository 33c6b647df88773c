import type { Draft } from '../formats/index.js';
import { UsageError } from '../model/diagnostic.js';
import { doiIn, lookUpDoi } from './doi.js';
import { isbnForms, lookUpIsbn } from './sru.js';

/** The records that a DOI or an ISBN stands for; none if it is not known. `catalogue` is a library's SRU address. */
export async function lookUp(number: string, catalogue?: string): Promise<Draft[]> {
  if (doiIn(number)) return lookUpDoi(number);
  if (isbnForms(number).length > 0) return lookUpIsbn(number, catalogue);
  throw new UsageError(
    `"${number}" is neither a DOI nor an ISBN`,
    'A DOI begins with "10.", as in 10.1000/182. An ISBN has ten or thirteen digits.',
  );
}
