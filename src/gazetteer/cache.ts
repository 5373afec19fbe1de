import { hashOf } from "./hash.js";

const LONGEST_KEPT = 200;
/** A text may be kept in any of four neighbouring slots. Each slot is three items: hash, text and value. */
const WAYS = 4;
const ITEMS = 3;

/**
 * Remembers what was computed for a text. When it is full a new text pushes an old one out, so that memory stays
 * bounded. It is one array and no Map, since a look-up then touches far less memory, and that is where the time goes.
 */
export class Cache<Value> {
  private items: unknown[] = new Array(WAYS * ITEMS).fill(undefined);
  private groups = 1;
  private count = 0;

  /** `capacity` is a power of two. */
  constructor(
    private readonly compute: (text: string) => Value,
    private readonly capacity = 32_768,
  ) {}

  get(text: string): Value {
    if (text.length > LONGEST_KEPT) return this.compute(text);
    const hash = hashOf(text);
    const { items } = this;
    const first = this.groupOf(hash);
    for (let at = first; at < first + WAYS * ITEMS; at += ITEMS) {
      if (items[at] === hash && items[at + 1] === text) return items[at + 2] as Value;
    }
    const value = this.compute(text);
    if (++this.count > this.groups * 2 && this.groups * WAYS < this.capacity) this.grow();
    this.put(hash, text, value);
    return value;
  }

  private groupOf(hash: number): number {
    return (hash & (this.groups - 1)) * WAYS * ITEMS;
  }

  private put(hash: number, text: unknown, value: unknown): void {
    const { items } = this;
    const first = this.groupOf(hash);
    let at = first;
    while (at < first + WAYS * ITEMS && items[at] !== undefined) at += ITEMS;
    if (at === first + WAYS * ITEMS) at = first + (this.count % WAYS) * ITEMS;
    items[at] = hash;
    items[at + 1] = text;
    items[at + 2] = value;
  }

  private grow(): void {
    const old = this.items;
    this.groups = Math.min(this.groups * 4, this.capacity / WAYS);
    this.items = new Array(this.groups * WAYS * ITEMS).fill(undefined);
    for (let at = 0; at < old.length; at += ITEMS) {
      if (old[at] !== undefined) this.put(old[at] as number, old[at + 1], old[at + 2]);
    }
  }
}
