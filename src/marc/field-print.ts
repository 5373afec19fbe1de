import { byteString } from "./bytes.js";
import { resolveReferences } from "./encodings/encoding.js";
import { Fingerprint, mixHigh, mixLow } from "./fingerprint.js";
import type { Stretch } from "./format.js";
import type { Field, Subfield } from "./record.js";

const SUBFIELD_MARK = 0x1f;
/** Lower characters are no subfield codes, and `&` may begin a character reference. */
const LOWEST_CODE = 0x30;

/** The numbers that a subfield takes: its code, the halves of its value's fingerprint, and where that starts and ends. */
const STRIDE = 5;

/** Added to the code of a subfield that `hasStop`. */
const STOPPED = 0x10000;
const WORD_LETTERS = 5;
/** The parser cuts much longer values short. */
const LONGEST_STOPPED = 1000;

/** Where the first byte from `start` on is that is not printable ASCII. It looks at a word at a time. */
function nextUnprintable(view: DataView, start: number): number {
  for (let at = start; ; at += 4) {
    const word = view.getInt32(at, true);
    const found = ((word - 0x20202020) | word) & 0x80808080;
    if (found !== 0) return at + 3 - (Math.clz32(found & -found) >> 3);
  }
}

/** Whether a value ends in a full stop that is no abbreviation's: after a parenthesis, a digit or five letters. */
function endsInStop(bytes: Uint8Array, start: number, end: number): boolean {
  if (bytes[end - 1] !== 0x2e || end - start <= WORD_LETTERS || end - start > LONGEST_STOPPED) return false;
  const before = bytes[end - 2] as number;
  if (before === 0x29 || (before >= 0x30 && before <= 0x39)) return true;
  for (let at = end - 1 - WORD_LETTERS; at < end - 1; at++) if ((bytes[at] as number) < 0x41) return false;
  return true;
}

/** A data field with a fingerprint for each value, which is decoded only on demand. One object takes field after field. */
export class FieldPrint {
  tag = "";
  ind1 = "";
  ind2 = "";
  /** How many subfields it has. */
  length = 0;
  private numbers = new Int32Array(STRIDE * 64);
  private bytes: Uint8Array = new Uint8Array(0);
  private subfields: readonly Subfield[] | undefined;
  private readonly text = new Fingerprint();

  /** The character of a subfield's code. */
  code(index: number): number {
    return (this.numbers[STRIDE * index] as number) & ~STOPPED;
  }

  /** Whether a value ends in a full stop that its fingerprint leaves out, since most headings come with and without. */
  hasStop(index: number): boolean {
    return (this.numbers[STRIDE * index] as number) >= STOPPED;
  }

  /** Adds a subfield's value to a fingerprint. */
  addTo(fingerprint: Fingerprint, index: number): void {
    fingerprint.add(this.numbers[STRIDE * index + 1] as number, this.numbers[STRIDE * index + 2] as number);
  }

  /** The field with those of the subfields from `start` to `end` whose code is wanted. */
  decoded(start: number, end: number, isWanted: (code: number) => boolean): Field {
    const subfields: Subfield[] = [];
    for (let index = start; index < end; index++) if (isWanted(this.code(index))) subfields.push(this.subfield(index));
    return { tag: this.tag, ind1: this.ind1, ind2: this.ind2, subfields };
  }

  takeField({ tag, ind1, ind2, subfields }: Field): void {
    this.begin(tag, ind1, ind2);
    this.subfields = subfields;
    const { text } = this;
    for (const { code, value } of subfields) {
      text.start(0);
      text.addText(value);
      this.push(code.charCodeAt(0), text.low, text.high, 0, 0);
    }
  }

  /**
   * Takes the ISO 2709 field from `start` to its terminator at `end`. Most fields are regular and in printable ASCII.
   * For any other it gives false, since the same bytes may read otherwise in another record.
   */
  takeBytes({ bytes, view }: Stretch, tag: string, start: number, end: number): boolean {
    const ind1 = bytes[start] as number;
    const ind2 = bytes[start + 1] as number;
    if (end + 4 > bytes.length || ind1 < 0x20 || ind2 < 0x20 || (ind1 | ind2) >= 0x80) return false;
    this.begin(tag, String.fromCharCode(ind1), String.fromCharCode(ind2));
    this.bytes = bytes;
    for (let mark = start + 2; mark < end; ) {
      const code = bytes[mark + 1] as number;
      if (bytes[mark] !== SUBFIELD_MARK || code < LOWEST_CODE || code >= 0x80) return false;
      const value = mark + 2;
      mark = nextUnprintable(view, value);
      const hasStop = endsInStop(bytes, value, mark);
      const last = hasStop ? mark - 1 : mark;
      let low = 0x3707344a;
      let high = 0x299f31d0;
      let at = value;
      for (; at + 4 <= last; at += 4) {
        const word = view.getInt32(at, true);
        low = mixLow(low, word);
        high = mixHigh(high, word);
      }
      const rest = view.getInt32(at, true) & ((1 << (8 * (last - at))) - 1);
      this.push(hasStop ? code | STOPPED : code, mixLow(low, rest), mixHigh(high, rest), value, mark);
    }
    return this.length > 0;
  }

  private subfield(index: number): Subfield {
    if (this.subfields) return this.subfields[index] as Subfield;
    const bytes = byteString(this.bytes, this.numbers[STRIDE * index + 3], this.numbers[STRIDE * index + 4]);
    return { code: String.fromCharCode(this.code(index)), value: resolveReferences(bytes) };
  }

  private begin(tag: string, ind1: string, ind2: string): void {
    this.tag = tag;
    this.ind1 = ind1;
    this.ind2 = ind2;
    this.length = 0;
    this.subfields = undefined;
  }

  private push(code: number, low: number, high: number, start: number, end: number): void {
    const at = STRIDE * this.length++;
    if (at === this.numbers.length) this.grow();
    const { numbers } = this;
    numbers[at] = code;
    numbers[at + 1] = low;
    numbers[at + 2] = high;
    numbers[at + 3] = start;
    numbers[at + 4] = end;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.numbers.length);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}
