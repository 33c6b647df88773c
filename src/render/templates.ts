import Handlebars from 'handlebars';
import { ContentError, error, startOf, type Diagnostic } from '../model/diagnostic.js';
import type { TemplateSource, Theme } from '../model/theme.js';

/** Renders the template of that name. A fault in a template is thrown as a `ContentError`. */
export type Render = (name: string, variables: object) => string;

function fault({ file }: TemplateSource, cause: unknown): Diagnostic {
  const { message, lineNumber } = cause as Error & { lineNumber?: number };
  const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
  return error(startOf(file, line), {
    code: 'template',
    message: `this template cannot be used: ${message.split('\n')[0]?.replace(/ on line \d+:/, '') ?? ''}`,
    remedy:
      'Check that every {{ has its }} and every {{#block}} its {{/block}}, or remove the file to use the built-in one.',
  });
}

/** Compiles templates on first use. Each is also a partial of the same name. */
export function createRenderer({ templates }: Theme): Render {
  const handlebars = Handlebars.create();
  const compiled = new Map<string, Handlebars.TemplateDelegate>();
  for (const [name, template] of templates) {
    const run = handlebars.compile(template.source, { preventIndent: true, knownHelpersOnly: true });
    const guarded: Handlebars.TemplateDelegate = (variables, options) => {
      try {
        return run(variables, options);
      } catch (cause) {
        throw cause instanceof ContentError ? cause : new ContentError([fault(template, cause)]);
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
