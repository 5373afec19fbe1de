/** Each slot of keys holds the label and length in one word, and then the bytes. */
const LENGTH_BITS = 8;
const SIGHTINGS_PER_SLOT = 8;

/**
 * Remembers values by the bytes that they were made from, so that those need not be decoded again. Its size is fixed:
 * each key has one slot, and takes it over when it is seen for the second time. Most keys of a catalog come only once.
 */
export class ByteCache<Value> {
  private readonly key: Int32Array;
  private readonly keys: Int32Array;
  private readonly hashes: Int32Array;
  private readonly sightings: Int32Array;
  private readonly values: (Value | undefined)[];
  private words = 0;
  private hash = 0;

  /** `slots` is a power of two. Keys of more than `longest` bytes, at most 255, are not kept. */
  constructor(
    private readonly slots: number,
    private readonly longest: number,
  ) {
    this.key = new Int32Array(2 + (longest >> 2));
    this.keys = new Int32Array(slots * this.key.length);
    this.hashes = new Int32Array(slots);
    this.sightings = new Int32Array(slots * SIGHTINGS_PER_SLOT);
    this.values = new Array(slots).fill(undefined);
  }

  /** The value for these bytes under a label of three bytes, if it is known. */
  find(view: DataView, start: number, end: number, label = 0): Value | undefined {
    this.words = 0;
    if (end - start > this.longest) return undefined;
    this.readKey(view, start, end, label);
    const { key, keys, words, hash } = this;
    const slot = hash & (this.slots - 1);
    if (this.hashes[slot] !== hash) return undefined;
    for (let word = 0, at = slot * key.length; word < words; word++, at++) if (keys[at] !== key[word]) return undefined;
    return this.values[slot];
  }

  /** Offers the value for the bytes that `find` has just missed. */
  offer(value: Value): void {
    const { key, keys, words, hash, sightings } = this;
    if (words === 0) return;
    const sighting = hash & (sightings.length - 1);
    if (sightings[sighting] !== hash) {
      sightings[sighting] = hash;
      return;
    }
    const slot = hash & (this.slots - 1);
    for (let word = 0, at = slot * key.length; word < words; word++, at++) keys[at] = key[word] ?? 0;
    this.hashes[slot] = hash;
    this.values[slot] = value;
  }

  private readKey(view: DataView, start: number, end: number, label: number): void {
    const { key } = this;
    let hash = (label << LENGTH_BITS) | (end - start);
    let words = 0;
    key[words++] = hash;
    let at = start;
    for (; at + 4 <= end; at += 4) {
      const word = view.getInt32(at, true);
      key[words++] = word;
      hash = mix(hash, word);
    }
    let rest = 0;
    for (; at < end; at++) rest = (rest << 8) | view.getUint8(at);
    key[words++] = rest;
    this.words = words;
    // Without its top bits, it is a small integer to the runtime.
    this.hash = mix(mix(hash, rest), 0) >> 2;
  }
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
