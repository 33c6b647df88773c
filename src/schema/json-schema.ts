import { authorityShape } from './authority.js';
import { list, type Definitions, type JsonSchema, type Shape } from './index.js';
import { entryShape, sourceShape } from './record/item.js';
import { settingsShape } from './settings/index.js';

export type SchemaName = 'entries' | 'settings' | 'names' | 'sources';

const SHAPES: Readonly<Record<SchemaName, Shape<unknown>>> = {
  entries: list(entryShape),
  settings: settingsShape,
  names: list(authorityShape),
  sources: list(sourceShape),
};

export const SCHEMA_NAMES = Object.keys(SHAPES) as readonly SchemaName[];

/** The JSON Schema from which editors offer completion, made from the shapes that check the files. */
export function jsonSchema(name: SchemaName): JsonSchema {
  const definitions: Definitions = {};
  const schema = SHAPES[name].json(definitions);
  return { $schema: 'http://json-schema.org/draft-07/schema#', title: `Pinakes ${name}`, ...schema, definitions };
}
