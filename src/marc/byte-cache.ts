/** A row is the size of a line of the processor's cache: a hash, two hashes seen once, a length, and the bytes. */
const ROW = 16;
const LENGTH = 3;
const LONGEST_KEPT = 4 * (ROW - LENGTH - 1) - 1;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/**
 * Remembers values by the bytes that they were made from, so that those need not be decoded again. Its size is fixed:
 * each key has one row, and takes it over when it is seen for the second time. Many keys of a catalog come only once.
 */
export class ByteCache<Value> {
  private readonly rows: Int32Array;
  private readonly values: (Value | undefined)[];
  /** The row that the key last looked for would have, and how much of it that fills. */
  private readonly sought = new Int32Array(ROW);
  private filled = 0;

  /** `size` is a power of two. */
  constructor(private readonly size: number) {
    this.rows = new Int32Array(size * ROW);
    this.values = new Array(size).fill(undefined);
  }

  find(view: DataView, start: number, end: number): Value | undefined {
    this.filled = 0;
    if (end - start > LONGEST_KEPT) return undefined;
    const { rows, sought } = this;
    let hash = end - start;
    let filled = LENGTH;
    sought[filled++] = hash;
    let at = start;
    for (; at + 4 <= end; at += 4) {
      const word = view.getInt32(at, true);
      sought[filled++] = word;
      hash = mix(hash, word);
    }
    let rest = 0;
    for (; at < end; at++) rest = (rest << 8) | view.getUint8(at);
    sought[filled++] = rest;
    hash = mix(mix(hash, rest), 0);
    sought[0] = hash;
    this.filled = filled;

    const slot = hash & (this.size - 1);
    const value = this.values[slot];
    if (rows[slot * ROW] !== hash) return undefined;
    for (let word = LENGTH; word < filled; word++) if (rows[slot * ROW + word] !== sought[word]) return undefined;
    return value;
  }

  /** Whether the bytes that `find` has just missed are worth keeping, as they are if it has missed them before. */
  isRecurring(): boolean {
    if (this.filled === 0) return false;
    const { rows } = this;
    const hash = this.sought[0] ?? 0;
    const row = (hash & (this.size - 1)) * ROW;
    if (rows[row + 1] === hash || rows[row + 2] === hash) return true;
    rows[row + 2] = rows[row + 1] ?? 0;
    rows[row + 1] = hash;
    return false;
  }

  /** Keeps the value for those bytes. */
  keep(value: Value): void {
    const { rows, sought, filled } = this;
    const hash = sought[0] ?? 0;
    const slot = hash & (this.size - 1);
    const row = slot * ROW;
    rows[row] = hash;
    for (let word = LENGTH; word < filled; word++) rows[row + word] = sought[word] ?? 0;
    this.values[slot] = value;
  }
}
