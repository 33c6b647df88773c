import Handlebars from 'handlebars';
import { ContentError, error, startOf, type Diagnostic, type Problem } from '../model/diagnostic.js';
import type { TemplateSource, Theme } from '../model/theme.js';
import { PRECOMPILED, TEMPLATE_OPTIONS } from './precompiled.js';

/** Renders the template of that name. A fault in a template is thrown as a `ContentError`. */
export type Render = (name: string, variables: object) => string;

type Wording = Pick<Problem, 'message' | 'remedy'>;

/** Templates inside templates. Running out of stack instead can end the process outright. */
const DEEPEST = 50;

const RESTORE = 'or remove the file to use the built-in one.';

/** Faults that Handlebars words for programmers, by its message. */
const WORDINGS: readonly (readonly [RegExp, (name: string) => Wording])[] = [
  [
    /unknown helper (\S+)/,
    (name) => ({
      message: `there is no helper called "${name}"`,
      remedy: `Use if, unless, each, with or lookup, and put only one name between {{ and }}, ${RESTORE}`,
    }),
  ],
  [
    /The partial (\S+) could not be found/,
    (name) => ({
      message: `there is no template called "${name}"`,
      remedy: `Correct the name or add _templates/${name}.hbs, ${RESTORE}`,
    }),
  ],
  [
    /nested too deep/,
    () => ({ message: 'this template includes itself without end', remedy: `Take out that {{> …}}, ${RESTORE}` }),
  ],
];

function fault({ file, source }: TemplateSource, cause: unknown): Diagnostic {
  const { message, lineNumber } = cause as Error & { lineNumber?: number };
  const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 0);
  for (const [pattern, word] of WORDINGS) {
    const found = pattern.exec(message);
    if (!found) continue;
    const name = found[1] ?? '';
    const including = source.split('\n').findIndex((text) => /\{\{~?#?>/.test(text) && text.includes(name)) + 1;
    return error(startOf(file, line || including || 1), { code: 'template', ...word(name) });
  }
  return error(startOf(file, line || 1), {
    code: 'template',
    message: `this template cannot be used: ${message.split('\n')[0]?.replace(/ on line \d+:| - \d+:\d+$/, '') ?? ''}`,
    remedy: `Check that every {{ has its }} and every {{#block}} its {{/block}}, ${RESTORE}`,
  });
}

function rendererOf(templates: Theme['templates']): Render {
  const handlebars = Handlebars.create();
  const compiled = new Map<string, Handlebars.TemplateDelegate>();
  let depth = 0;
  for (const [name, template] of templates) {
    const ready = PRECOMPILED.get(template.source);
    const run = ready ? handlebars.template(ready) : handlebars.compile(template.source, TEMPLATE_OPTIONS);
    const guarded: Handlebars.TemplateDelegate = (variables, options) => {
      try {
        if (++depth > DEEPEST) throw new Error('nested too deep');
        return run(variables, options);
      } catch (cause) {
        throw cause instanceof ContentError ? cause : new ContentError([fault(template, cause)]);
      } finally {
        depth--;
      }
    };
    compiled.set(name, guarded);
    handlebars.registerPartial(name, guarded);
  }
  return (name, variables) => {
    const template = compiled.get(name);
    if (!template) throw new Error(`no template is called "${name}"`);
    return template(variables);
  };
}

/** A preview reads the same templates again after every edit, and compiling them would be most of a page's cost. */
let latest: { readonly sources: string; readonly render: Render } | undefined;

/** Compiles templates on first use. Each is also a partial of the same name. */
export function createRenderer({ templates }: Pick<Theme, 'templates'>): Render {
  const sources = JSON.stringify([...templates]);
  if (latest?.sources !== sources) latest = { sources, render: rendererOf(templates) };
  return latest.render;
}

/** Finds faults of syntax without rendering anything. */
export const checkTemplates = (templates: Iterable<TemplateSource>): Diagnostic[] =>
  [...templates].flatMap((template) => {
    try {
      Handlebars.parse(template.source);
      return [];
    } catch (cause) {
      return fault(template, cause);
    }
  });
