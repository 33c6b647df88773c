import { fieldTopics } from '../../schema/record/item.js';
import { everydayField, loose } from '../../schema/everyday.js';

const FIELDS = new Map(
  Object.values(fieldTopics).flatMap((topic) => Object.keys(topic).map((name) => [loose(name), name])),
);

// These belong to a host, and at the top of a table they mean something else.
const ONLY_IN_HOST = /^(?:source|instalments)$/;

export const FIELD_NAMES: readonly string[] = [...FIELDS.values()];

/** The field that a header names, and the field inside it for a header such as `in.title`. */
export function ownField(header: string): readonly [field: string, inner?: string] | undefined {
  const meant = everydayField(header) ?? header;
  const [, outer = header, inner] = /^(\w+)\.(\S[^]*)$/.exec(meant) ?? [];
  const field = FIELDS.get(loose(inner ? outer : meant));
  if (field === undefined || ONLY_IN_HOST.test(field)) return undefined;
  return inner === undefined ? [field] : [field, field === 'extra' ? inner : (FIELDS.get(loose(inner)) ?? inner)];
}
