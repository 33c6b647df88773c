/** Results kept between builds of one folder. An unchanged file yields the same record objects, which are the keys. */
export class Memo {
  private readonly tables = new Map<string, WeakMap<object, unknown>>();

  /** Wraps `compute` so that it runs once per object. `name` must identify the computation. */
  cached<Key extends object, Value>(name: string, compute: (key: Key) => Value): (key: Key) => Value {
    const table = this.tables.get(name) ?? new WeakMap<object, unknown>();
    this.tables.set(name, table);
    return (key) => {
      let value = table.get(key);
      if (value === undefined && !table.has(key)) table.set(key, (value = compute(key)));
      return value as Value;
    };
  }
}
