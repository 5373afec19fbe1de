import type { Fingerprint } from "../../marc/fingerprint.js";

export const UNKNOWN = -1;

/** A slot is the two halves of a fingerprint and its number plus one. Five slots fill a line of the processor's cache. */
const SLOT = 3;
const SLOTS = 5 * SLOT;
const GROUP = 16;

/**
 * Remembers a number for a fingerprint, in memory of a fixed size that the collector need not look at. A fingerprint
 * belongs to one group of slots. A new one pushes out the last of its group, and one that is found moves up a place.
 */
export class NumberTable {
  private readonly slots: Int32Array;

  /** `groups` is a power of two. */
  constructor(private readonly groups: number) {
    this.slots = new Int32Array(groups * GROUP);
  }

  get({ low, high }: Fingerprint): number {
    const { slots } = this;
    const first = (low & (this.groups - 1)) * GROUP;
    for (let at = first; at < first + SLOTS; at += SLOT) {
      if (slots[at] !== low || slots[at + 1] !== high) continue;
      const stored = slots[at + 2] as number;
      if (at > first) this.put(at - SLOT, at, low, high, stored);
      return stored - 1;
    }
    return UNKNOWN;
  }

  /** For a fingerprint that it does not have, and a number from 0 up. */
  set({ low, high }: Fingerprint, number: number): void {
    const first = (low & (this.groups - 1)) * GROUP;
    this.put(first, first + SLOTS - SLOT, low, high, number + 1);
  }

  clear(): void {
    this.slots.fill(0);
  }

  /** Fills the slot at `at`, after moving those from there on back into the one that is `freed`. */
  private put(at: number, freed: number, low: number, high: number, stored: number): void {
    const { slots } = this;
    for (let from = freed - 1; from >= at; from--) slots[from + SLOT] = slots[from] as number;
    slots[at] = low;
    slots[at + 1] = high;
    slots[at + 2] = stored;
  }
}

/** Gives values that have the same fingerprint one number. Its owner clears it when it is full. */
export class Register<Value> {
  private readonly numbers: NumberTable;
  private readonly values: Value[] = [];

  /** `capacity` is a power of two. */
  constructor(private readonly capacity: number) {
    this.numbers = new NumberTable(capacity / 2);
  }

  get isFull(): boolean {
    return this.values.length >= this.capacity;
  }

  numberOf(fingerprint: Fingerprint, make: () => Value): number {
    const known = this.numbers.get(fingerprint);
    if (known !== UNKNOWN) return known;
    this.numbers.set(fingerprint, this.values.length);
    return this.values.push(make()) - 1;
  }

  at(number: number): Value {
    return this.values[number] as Value;
  }

  clear(): void {
    this.numbers.clear();
    this.values.length = 0;
  }
}
