import { byteString } from "../bytes.js";
import type { Stretch } from "../format.js";

export const LEADER_LENGTH = 24;
export const ENTRY_LENGTH = 12;
export const LONGEST_RECORD = 99_999;
export const RECORD_END = 0x1d;
export const FIELD_END = 0x1e;
const ZERO = 0x30;

/** Parsing makes them the very strings that literals are, and those compare fastest. */
export const NUMERIC_TAGS: readonly string[] = JSON.parse(
  JSON.stringify(Array.from({ length: 1000 }, (_, tag) => String(tag).padStart(3, "0"))),
);

/** Line ends, padding and end-of-file marks, which some systems put between records. */
export function skipFiller(bytes: Uint8Array, start: number): number {
  let at = start;
  for (; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 2;
    else if (byte > 0x20 || byte === RECORD_END) break;
  }
  return at;
}

/** The number that `length` digits spell, or -1. */
export function numberAt(bytes: Uint8Array, at: number, length: number): number {
  let value = 0;
  for (let index = at; index < at + length; index++) {
    const digit = (bytes[index] ?? 0) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export function writeNumber(bytes: Uint8Array, at: number, length: number, value: number): void {
  for (let index = at + length - 1, rest = value; index >= at; index--, rest = (rest / 10) | 0) {
    bytes[index] = ZERO + (rest % 10);
  }
}

/** The number that the four bytes of a little-endian word spell, or -1. A directory is read a word at a time. */
function numberIn(word: number): number {
  const digits = word ^ 0x30303030;
  if (((digits | (digits + 0x06060606)) & 0xf0f0f0f0) !== 0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/** The length that the directory entry at `entry` gives its field, or -1. */
export function lengthIn(view: DataView, entry: number): number {
  return numberIn(view.getInt32(entry + 3, true));
}

/** Where the directory entry at `entry` says that its field begins in the data, or -1. */
export function offsetIn(view: DataView, entry: number): number {
  const first = view.getUint8(entry + 7) - ZERO;
  const rest = numberIn(view.getInt32(entry + 8, true));
  return first < 0 || first > 9 || rest < 0 ? -1 : first * 10_000 + rest;
}

/** The little-endian word of four digits for a number below 10,000. The products divide by 100 and by 10. */
export function wordFor(number: number): number {
  const hundreds = (number * 5243) >> 19;
  const pairs = hundreds | ((number - hundreds * 100) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f;
  return tens | ((pairs - tens * 10) << 8) | 0x30303030;
}

/** Data that grows by some bytes, or shrinks, and so moves the fields from `offset` on. */
export interface Growth {
  readonly offset: number;
  readonly growth: number;
}

/** Copies the checked directory entries from `start` to `end` to `at`, with their fields moved. */
export function copyEntries(
  from: DataView,
  start: number,
  end: number,
  to: DataView,
  at: number,
  changes: readonly Growth[],
): void {
  for (let entry = start, target = at; entry < end; entry += ENTRY_LENGTH, target += ENTRY_LENGTH) {
    const middle = from.getInt32(entry + 4, true);
    const old = ((middle >> 24) - ZERO) * 10_000 + numberIn(from.getInt32(entry + 8, true));
    let offset = old;
    for (let index = 0; index < changes.length; index++) {
      const change = changes[index] as Growth;
      if (change.offset <= old) offset += change.growth;
    }
    const first = offset < 10_000 ? 0 : Math.floor(offset / 10_000);
    to.setInt32(target, from.getInt32(entry, true), true);
    to.setInt32(target + 4, (middle & 0xffffff) | ((ZERO + first) << 24), true);
    to.setInt32(target + 8, wordFor(offset - first * 10_000), true);
  }
}

/** The tags of the record from `start` to `end`, or what is wrong with it. */
export function readDirectory({ bytes, view }: Stretch, start: number, end: number): string[] | string {
  if (bytes[end - 1] !== RECORD_END) return "it breaks off without a record terminator";
  if (end - start < LEADER_LENGTH + 2) return "it is too short to be a record";
  const declared = numberAt(bytes, start, 5);
  if (declared < 0) return "its leader does not begin with a length";
  if (declared !== end - start) return `its leader gives a length of ${declared} bytes, but it has ${end - start}`;
  const base = start + numberAt(bytes, start + 12, 5);
  const size = base - 1 - start - LEADER_LENGTH;
  if (size < 0 || base >= end || bytes[base - 1] !== FIELD_END) return "its leader gives a wrong base address";
  if (size % ENTRY_LENGTH !== 0) return "its directory is not made of 12-byte entries";
  const tags = new Array<string>((size / ENTRY_LENGTH) | 0);
  let total = 0;
  for (let index = 0, at = start + LEADER_LENGTH; index < tags.length; index++, at += ENTRY_LENGTH) {
    const number = numberIn((view.getInt32(at, true) << 8) | ZERO);
    const tag = number < 0 ? byteString(bytes, at, at + 3) : (NUMERIC_TAGS[number] ?? "");
    const length = lengthIn(view, at);
    const from = base + offsetIn(view, at);
    const last = from + length - 1;
    if (length < 1 || from < base || last >= end || bytes[from - 1] !== FIELD_END || bytes[last] !== FIELD_END) {
      return `its directory gives a wrong length or position for field ${tag}`;
    }
    tags[index] = tag;
    total += length;
  }
  return base + total + 1 === end ? tags : "its directory does not account for its data";
}
