import { byteString } from "../bytes.js";
import type { RecordText } from "../encodings/detect.js";
import type { Encoding } from "../encodings/encoding.js";
import type { FieldPrint } from "../field-print.js";
import type { Stretch } from "../format.js";
import type { Field } from "../record.js";
import { ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, NUMERIC_TAGS, numberAt, RECORD_END } from "./iso2709-directory.js";
import { fieldOf, textOf } from "./iso2709-record.js";

/** A longer record might not have room for another field. */
const LONGEST = 89_000;
const MOST_FIELDS = Math.ceil(LONGEST / ENTRY_LENGTH);
const TWO = 0x32;
const ZEROS = 0x30303030;

/**
 * A sound record as nearly all are: with two indicators, digits for tags, and its fields in the order of its
 * directory. One object takes record after record of a stretch, and makes nothing until a field is decoded.
 */
export class RegularRecord {
  start = 0;
  end = 0;
  /** How many fields it has. */
  count = 0;
  readonly tags = new Int16Array(MOST_FIELDS);
  /** Where each field begins in the stretch, and last where the record's terminator is. */
  readonly starts = new Int32Array(MOST_FIELDS + 1);
  private stretch!: Stretch;
  private text: RecordText | undefined;

  constructor(private readonly encoding: Encoding | undefined) {}

  /** Leader/06. */
  get type(): string {
    return String.fromCharCode(this.stretch.bytes[this.start + 6] as number);
  }

  /** Takes the record that begins at `start`. Gives false unless it is regular, and whole in the stretch. */
  take(stretch: Stretch, start: number): boolean {
    const { bytes } = stretch;
    const length = numberAt(bytes, start, 5);
    const size = numberAt(bytes, start + 12, 5) - LEADER_LENGTH - 1;
    if (length > LONGEST || size <= 0 || size % ENTRY_LENGTH !== 0 || LEADER_LENGTH + size >= length) return false;
    if (bytes[start + 10] !== TWO || start + length > bytes.length) return false;
    this.stretch = stretch;
    this.text = undefined;
    this.start = start;
    this.end = start + length;
    this.count = size / ENTRY_LENGTH;
    return (
      bytes[start + LEADER_LENGTH + size] === FIELD_END && bytes[this.end - 1] === RECORD_END && this.readDirectory()
    );
  }

  /** The position of the first field with the tag, or -1. */
  indexOf(tag: number): number {
    for (let index = 0; index < this.count; index++) if (this.tags[index] === tag) return index;
    return -1;
  }

  field(index: number): Field {
    const { stretch, starts } = this;
    this.text ??= textOf(stretch.bytes, this.start, starts[0] as number, this.end, this.encoding);
    const bytes = byteString(stretch.bytes, starts[index], (starts[index + 1] as number) - 1);
    return fieldOf(this.tagOf(index), this.text.decode(bytes));
  }

  printField(index: number, print: FieldPrint): void {
    const end = (this.starts[index + 1] as number) - 1;
    if (!print.takeBytes(this.stretch, this.tagOf(index), this.starts[index] as number, end))
      print.takeField(this.field(index));
  }

  private tagOf(index: number): string {
    return NUMERIC_TAGS[this.tags[index] as number] as string;
  }

  /** An entry is three words of digits. Times ten, plus itself shifted, a word holds two numbers below 100. */
  private readDirectory(): boolean {
    const { tags, starts, count, end } = this;
    const { bytes, view } = this.stretch;
    const base = this.start + LEADER_LENGTH + count * ENTRY_LENGTH + 1;
    let next = base;
    let digits = 0;
    for (let index = 0, at = this.start + LEADER_LENGTH; index < count; index++, at += ENTRY_LENGTH) {
      const first = view.getInt32(at, true) ^ ZEROS;
      const second = view.getInt32(at + 4, true) ^ ZEROS;
      const third = view.getInt32(at + 8, true) ^ ZEROS;
      digits |= first | second | third | (first + 0x06060606) | (second + 0x06060606) | (third + 0x06060606);
      const length =
        (first >> 24) * 1000 + ((Math.imul(second, 10) + (second >> 8)) & 0xff) * 10 + ((second >> 16) & 0xff);
      const pairs = Math.imul(third, 10) + (third >> 8);
      const offset = (second >> 24) * 10_000 + (pairs & 0xff) * 100 + ((pairs >> 16) & 0xff);
      if (base + offset !== next || length < 1 || next + length >= end || bytes[next + length - 1] !== FIELD_END)
        return false;
      tags[index] = ((Math.imul(first, 10) + (first >> 8)) & 0xff) * 10 + ((first >> 16) & 0xff);
      starts[index] = next;
      next += length;
    }
    starts[count] = next;
    return (digits & 0xf0f0f0f0) === 0 && next + 1 === end;
  }
}
