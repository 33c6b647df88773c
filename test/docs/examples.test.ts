import { join } from 'node:path';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { STYLES } from '../../src/describe/index.js';
import { format } from '../../src/index.js';
import { diagnosticText, startOf, type Diagnostic } from '../../src/model/diagnostic.js';
import type { RawMap } from '../../src/model/record/index.js';
import { parseEntryBlocks } from '../../src/read/entry-blocks.js';
import { splitFrontMatter } from '../../src/read/front-matter.js';
import { parseYaml } from '../../src/read/yaml.js';
import { folderWith } from '../support/folders.js';
import { PAGES, read } from './pages.js';

function examplesOf(page: string) {
  const { children } = unified().use(remarkParse).parse(read(page));
  return children.flatMap((node, index) => {
    if (node.type !== 'code' || (node.lang !== 'yaml' && node.lang !== 'markdown')) return [];
    const next = children[index + 1];
    const printed = next?.type === 'code' && next.lang === 'text' ? next.value : undefined;
    return { lang: node.lang, typed: `${node.value}\n`, start: startOf(page, node.position!.start.line + 1), printed };
  });
}

describe.each(PAGES)('the examples of %s', (page) => {
  it("pass through the product's own reader, and print what is shown", async () => {
    const own = STYLES.find(({ id }) => page.endsWith(`/${id}.md`))?.id;
    const diagnostics: Diagnostic[] = [];
    for (const { lang, typed, start, printed } of examplesOf(page)) {
      if (lang === 'markdown') {
        const parsed = splitFrontMatter(typed, page, diagnostics);
        if (parsed) parseEntryBlocks(parsed.body, start, diagnostics);
        continue;
      }
      parseYaml(typed, start, diagnostics);
      const comment = (key: string) => new RegExp(`^# ${key}: (.+)$`, 'm').exec(typed)?.[1];
      const style = comment('style') ?? own ?? (page.includes('hard-cases') ? 'ussr-1970' : undefined);
      if (style === undefined || printed === undefined) continue;
      const options = parseYaml(comment('options') ?? '{}', start, diagnostics)?.[0]?.raw as RawMap;
      const result = await format([join(folderWith({ 'a.yaml': typed }), 'a.yaml')], { style, options });
      expect(result.descriptions.map(({ text }) => text).join('\n')).toBe(printed);
      diagnostics.push(
        ...result.diagnostics.map((found) => ({ ...found, file: page, line: start.line + found.line - 1 })),
      );
    }
    expect(diagnostics.map(diagnosticText)).toEqual([]);
  });
});
