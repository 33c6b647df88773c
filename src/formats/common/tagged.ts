/** A record of a format that writes each field on a line of its own, after a tag. */
export interface TaggedRecord {
  readonly line: number;
  /** In the file's order. A value keeps the lines that continue it. */
  readonly tags: [tag: string, value: string][];
  /** Whether its closing line was found. */
  isClosed: boolean;
}

export interface TaggedSyntax {
  /** A line's tag and value. A line that has none continues the one before. */
  readonly cut: (line: string) => readonly [tag: string, value: string] | undefined;
  /** The tag that a record has once, so that a second one opens the next record. */
  readonly opens?: string;
  /** The line that closes a record. */
  readonly closes?: RegExp;
  /** Whether an empty line before a tag closes a record that lacks the opening tag. */
  readonly partsAtGap?: boolean;
  /** Tags of the file itself, which stand outside its records. */
  readonly outside?: RegExp;
}

/** The `cut` for a pattern whose groups are the tag and the value. */
export const cutBy =
  (pattern: RegExp): TaggedSyntax['cut'] =>
  (line) => {
    const [, tag, value = ''] = pattern.exec(line) ?? [];
    return tag === undefined ? undefined : [tag, value];
  };

/** Cuts a file into records. */
export function parseTagged(text: string, { cut, opens, closes, partsAtGap, outside }: TaggedSyntax): TaggedRecord[] {
  const records: TaggedRecord[] = [];
  let open: TaggedRecord | undefined;
  let [isOpened, isAfterGap] = [false, false];
  text.split('\n').forEach((typed, index) => {
    const line = typed.trimEnd();
    const [tag, value = ''] = cut(line) ?? [];
    const last = open?.tags.at(-1);
    if (closes?.test(line)) {
      if (open) open.isClosed = true;
      open = undefined;
    } else if (tag === undefined) {
      if (last) last[1] += `\n${line.trim()}`;
    } else if (open || !outside?.test(tag)) {
      if (!open || (isOpened ? tag === opens : partsAtGap && isAfterGap)) {
        records.push((open = { line: index + 1, tags: [], isClosed: false }));
        isOpened = false;
      }
      isOpened ||= tag === opens;
      open.tags.push([tag, value.trim()]);
    }
    isAfterGap = line === '';
  });
  return records;
}
