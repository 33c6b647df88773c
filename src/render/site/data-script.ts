import { jsonPieces, type Rows } from '../large-files.js';
import type { DataFiles } from './client/data.js';

/** The same data, in which any list may be still to be made. */
export type Unmade<Data> = Data extends readonly (infer Row)[]
  ? Data | Rows<Row>
  : { readonly [Key in keyof Data]: Unmade<Data[Key]> };

/** Data travels as scripts, because a page opened from a disk may load a script but may not fetch a file. */
export function* dataScript<Name extends keyof DataFiles>(
  name: Name,
  data: Unmade<DataFiles[Name]>,
): Generator<string> {
  yield `document.currentScript.pinakesData = /* ${name} */ `;
  yield* jsonPieces(data);
  yield ';\n';
}
