/** A table in which each key lists several names: `{ 'journal journaltitle': … }`. No name can reach a prototype. */
export const lookup = <const Value>(groups: Readonly<Record<string, Value>>): ReadonlyMap<string, Value> =>
  new Map(Object.entries(groups).flatMap(([names, value]) => names.split(/\s+/).map((name) => [name, value] as const)));
