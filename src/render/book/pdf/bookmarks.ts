import { PDFHexString, type PDFContext, type PDFRef } from 'pdf-lib';
import type { Heading } from '../flow.js';

interface Item {
  readonly ref: PDFRef;
  readonly heading?: Heading;
  readonly children: Item[];
}

/** Writes the tree of bookmarks, with all but its first level folded (ISO 32000-1, 12.3.3). */
export function writeBookmarks(
  context: PDFContext,
  headings: readonly Heading[],
  destination: (anchor: string) => PDFRef,
): PDFRef {
  const root: Item = { ref: context.nextRef(), children: [] };
  const path = [root];
  for (const heading of headings) {
    while ((path.at(-1)?.heading?.level ?? 0) >= heading.level) path.pop();
    const item = { ref: context.nextRef(), heading, children: [] };
    path.at(-1)?.children.push(item);
    path.push(item);
  }

  const write = ({ ref, heading, children }: Item, links: Record<string, PDFRef | undefined>): void => {
    const own = heading
      ? {
          Title: PDFHexString.fromText([heading.label, heading.title].filter(Boolean).join(' ')),
          Dest: destination(heading.anchor),
          Count: -children.length || undefined,
        }
      : { Type: 'Outlines', Count: children.length };
    context.assign(ref, context.obj({ ...own, ...links, First: children[0]?.ref, Last: children.at(-1)?.ref }));
    for (const [index, child] of children.entries()) {
      write(child, { Parent: ref, Prev: children[index - 1]?.ref, Next: children[index + 1]?.ref });
    }
  };
  write(root, {});
  return root.ref;
}
