export interface RisRecord {
  readonly line: number;
  /** In the file's order. A value keeps the lines that continue it. */
  readonly tags: [tag: string, value: string][];
  isClosed: boolean;
}

// The specification wants two spaces before the hyphen and one after; programs and people write fewer or more.
const TAGGED = /^ {0,3}([A-Z][A-Z\d])[ \t\u00a0]{0,4}[-–](?:[ \t\u00a0](.*))?$|^([A-Za-z][A-Za-z\d]) {2}-(.*)$/;

/** Cuts a file into records. One starts at TY, or at any tag after the last one's ER. */
export function parseRis(text: string): RisRecord[] {
  const records: RisRecord[] = [];
  let open: RisRecord | undefined;
  let hasType = false;
  text.split('\n').forEach((line, index) => {
    const found = TAGGED.exec(line.trimEnd());
    const tag = (found?.[1] ?? found?.[3])?.toUpperCase();
    const last = open?.tags.at(-1);
    if (tag === undefined) {
      if (last) last[1] += `\n${line.trim()}`;
    } else if (tag === 'ER') {
      if (open) open.isClosed = true;
      open = undefined;
    } else if (tag !== 'EF' || open) {
      if (!open || (tag === 'TY' && hasType)) {
        records.push((open = { line: index + 1, tags: [], isClosed: false }));
        hasType = false;
      }
      hasType ||= tag === 'TY';
      open.tags.push([tag, (found?.[2] ?? found?.[4] ?? '').trim()]);
    }
  });
  return records;
}
