import type { Description } from '../model/description.js';
import type { Part } from '../model/part.js';

/** A description with a dash for its heading. The sign that parted the heading from the title goes with it. */
export function withDash(description: Description): Description {
  let stage: 'before' | 'after' | 'done' = 'before';
  function rewrite(part: Part): Part {
    if (stage === 'done') return part;
    if (typeof part === 'string') {
      if (stage === 'before') return part;
      const rest = part.replace(/^(?:[.,:](?!\.))?\s*/, '');
      if (rest) stage = 'done';
      return rest;
    }
    if (stage === 'before' && part.tag === 'heading') {
      stage = 'after';
      return { tag: 'group', children: [{ tag: 'heading', children: ['—'] }, ' '] };
    }
    return { ...part, children: part.children.map(rewrite) };
  }
  return description.map((paragraph) => ({ ...paragraph, children: paragraph.children.map(rewrite) }));
}
