import { positionOf, type FieldPath, type Origin, type Position } from '../model/diagnostic.js';

/** A field's own line. What `journal` and `newspaper` gather into a host was typed beside them, not under `in`. */
export function placeOf(origin: Origin, path: FieldPath): Position {
  const at = path.lastIndexOf('in');
  if (at < 0) return positionOf(origin, path);
  const [record, [field = 'title', ...below]] = [path.slice(0, at), path.slice(at + 2)];
  const short = ['journal', 'newspaper'].find((key) => isTyped(origin, record, key));
  if (short === undefined) return positionOf(origin, path);
  return positionOf(origin, [...record, field === 'title' ? short : field, ...below]);
}

/** A path that leads nowhere is located at its last step that exists. */
function isTyped(origin: Origin, record: FieldPath, field: string): boolean {
  const [found, absent] = [positionOf(origin, [...record, field]), positionOf(origin, [...record, ''])];
  return found.line !== absent.line || found.column !== absent.column;
}
