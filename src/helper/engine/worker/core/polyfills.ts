/**
 * What pdf.js's worker uses, and the oldest browsers that we support lack. The page gets core-js for these, since the
 * host's code may meet them too. Here only pdf.js does, so they handle valid arguments alone, at a twentieth of the size.
 */
import '../../../base/browser/url-parse.js';

type Visit<Result = unknown> = (value: unknown, index: number) => Result;
type Values = Iterable<unknown>;

function addMissing(owner: object, members: object): void {
  for (const [name, value] of Object.entries(members) as [string, unknown][])
    if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

function* numbered(values: Values): Generator<[unknown, number]> {
  let index = 0;
  for (const value of values) yield [value, index++];
}

function firstMatch(values: Values, test: Visit): [unknown, number] | undefined {
  for (const entry of numbered(values)) if (test(...entry)) return entry;
  return undefined;
}

const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
addMissing(globalThis, { Iterator: { prototype: iterators } });
addMissing(iterators, {
  *map(this: Values, convert: Visit) {
    for (const entry of numbered(this)) yield convert(...entry);
  },
  *flatMap(this: Values, convert: Visit<Values>) {
    for (const entry of numbered(this)) yield* convert(...entry);
  },
  *filter(this: Values, test: Visit) {
    for (const entry of numbered(this)) if (test(...entry)) yield entry[0];
  },
  forEach(this: Values, visit: Visit) {
    for (const entry of numbered(this)) visit(...entry);
  },
  find(this: Values, test: Visit) {
    return firstMatch(this, test)?.[0];
  },
  some(this: Values, test: Visit) {
    return Boolean(firstMatch(this, test));
  },
  every(this: Values, test: Visit) {
    return !firstMatch(this, (value, index) => !test(value, index));
  },
  reduce(this: Values, ...request: Parameters<unknown[]['reduce']>) {
    return [...this].reduce(...request);
  },
  toArray(this: Values) {
    return [...this];
  },
});

for (const { prototype } of [Map, WeakMap])
  addMissing(prototype, {
    getOrInsert(this: Map<unknown, unknown>, key: unknown, value: unknown) {
      if (!this.has(key)) this.set(key, value);
      return this.get(key);
    },
    getOrInsertComputed(this: Map<unknown, unknown>, key: unknown, compute: (key: unknown) => unknown) {
      if (!this.has(key)) this.set(key, compute(key));
      return this.get(key);
    },
  });

addMissing(Set.prototype, {
  union(this: Set<unknown>, other: Set<unknown>) {
    return new Set([...this, ...other.keys()]);
  },
  intersection(this: Set<unknown>, other: Set<unknown>) {
    return new Set([...this].filter((value) => other.has(value)));
  },
});

addMissing(Promise, {
  try: (run: (...values: unknown[]) => unknown, ...values: unknown[]) =>
    new Promise((resolve) => resolve(run(...values))),
  withResolvers() {
    let settlers = {};
    const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
    return { promise, ...settlers };
  },
});

// pdf.js sums lengths and widths, where rounding in the last place does not matter.
addMissing(Math, {
  sumPrecise: (values: Iterable<number>) => [...values].reduce((sum, value) => sum + value, 0),
});

addMissing(ArrayBuffer.prototype, {
  // pdf.js does not use the old buffer again, so it need not be detached.
  transferToFixedLength(this: ArrayBuffer, length = this.byteLength) {
    const copy = new Uint8Array(length);
    copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
    return copy.buffer;
  },
});

addMissing(Uint8Array.prototype, {
  toHex(this: Uint8Array) {
    return Array.from(this, (byte) => byte.toString(16).padStart(2, '0')).join('');
  },
});
