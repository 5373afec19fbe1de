import { type ByteString, type ByteWriter, writeBytes } from "../bytes.js";
import type { Splice, Stretch, Writing } from "../format.js";
import { ENTRY_LENGTH, LEADER_LENGTH, wordFor, writeNumber } from "./iso2709-directory.js";
import type { RegularRecord } from "./iso2709-regular.js";

/** The place of `placeFields`, for tags that are numbers. */
function placeOf(tag: number, { tags, count }: RegularRecord): number {
  let place = 0;
  for (let index = 0, balance = 0; index < count; index++) {
    balance += (tags[index] as number) <= tag ? 1 : -1;
    if (balance > 0) {
      place = index + 1;
      balance = 0;
    }
  }
  return place;
}

/** Adds one field to a regular record. It takes the place of all that comes before the new field's data. */
export class Insertion implements Splice, Writing {
  readonly start: number;
  readonly end: number;
  private readonly length: number;
  /** Where in the record the new entry goes, and where the old directory ends. */
  private readonly entry: number;
  private readonly last: number;

  /** `data` is the field with its terminator, in fewer than 10,000 bytes. */
  constructor(
    private readonly stretch: Stretch,
    record: RegularRecord,
    private readonly tag: number,
    private readonly data: ByteString,
  ) {
    const place = placeOf(tag, record);
    this.start = record.start;
    this.end = record.starts[place] as number;
    this.length = record.end - record.start;
    this.entry = LEADER_LENGTH + place * ENTRY_LENGTH;
    this.last = LEADER_LENGTH + record.count * ENTRY_LENGTH;
  }

  get text(): Writing {
    return this;
  }

  writeTo(output: ByteWriter): void {
    const { start, end, entry, last, data } = this;
    const at = output.extend(end - start + ENTRY_LENGTH + data.length);
    const { bytes, view } = output;
    const from = this.stretch.view;
    for (let next = 0; next < entry; next += 4) view.setInt32(at + next, from.getInt32(start + next, true), true);
    writeNumber(bytes, at, 5, this.length + ENTRY_LENGTH + data.length);
    writeNumber(bytes, at + 12, 5, last + ENTRY_LENGTH + 1);
    writeNumber(bytes, at + entry, 3, this.tag);
    writeNumber(bytes, at + entry + 3, 4, data.length);
    writeNumber(bytes, at + entry + 7, 5, end - start - last - 1);
    const shift = at + ENTRY_LENGTH - start;
    this.moveEntries(view, shift);
    bytes.set(this.stretch.bytes.subarray(start + last, end), start + last + shift);
    writeBytes(data, bytes, end + shift);
  }

  /**
   * Copies the later entries, and adds the new field's length to their offsets, four digits at once. Each byte of the
   * sum is raised so that it carries past 9, and is lowered again if it did not.
   */
  private moveEntries(to: DataView, shift: number): void {
    const from = this.stretch.view;
    const word = wordFor(this.data.length);
    const bigEndian = (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
    const growth = (bigEndian + 0x96969696) | 0;
    for (let at = this.start + this.entry; at < this.start + this.last; at += ENTRY_LENGTH) {
      const sum = (from.getInt32(at + 8) + growth) | 0;
      const uncarried = (sum >>> 7) & 0x01010101;
      to.setInt32(at + shift, from.getInt32(at, true), true);
      to.setInt32(at + shift + 4, from.getInt32(at + 4, true) + (~uncarried & 0x01000000), true);
      to.setInt32(at + shift + 8, (sum - Math.imul(uncarried, 0xf6)) | 0x30303030);
    }
  }
}
