export { build, type BuildOptions, type BuildResult } from './commands/build.js';
export { check, type CheckResult } from './commands/check.js';
export { format, type FormatOptions, type FormatResult } from './commands/format.js';
export type { ProjectOptions } from './commands/project.js';
export { diagnosticText, UsageError, type Diagnostic } from './model/diagnostic.js';
export { init, type InitOptions } from './commands/init.js';
export { serve, type Preview, type ServeOptions } from './commands/serve.js';
export { watch, type Watching, type WatchOptions } from './commands/watch.js';
export { jsonSchema, type SchemaName } from './schema/json-schema.js';
