import { ByteCache } from "./byte-cache.js";
import { byteString } from "./bytes.js";
import type { Stretch } from "./format.js";
import type { Field, Subfield } from "./record.js";

const SIZE = 16_384;
const SUBFIELD_MARK = 0x1f;
const DIGIT_ZERO = 0x30;
const DIGIT_ONE = 0x31;
/** What may read otherwise than it is written: bytes above ASCII, and character references. */
const NOT_PLAIN = /[\x80-\xff]|&#/;

/** Where the first control character from `start` on is. Every field ends in one. */
function nextControl({ bytes, view }: Stretch, start: number, end: number): number {
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    if (((word - 0x20202020) & ~word & 0x80808080) !== 0) break;
  }
  while (at < end && (bytes[at] ?? 0) >= 0x20) at++;
  return at;
}

/** Gives one object for all the subfields that have the same bytes, so that what is learnt of one serves the rest. */
export class SubfieldPool {
  private readonly known = new ByteCache<Subfield>(SIZE);

  constructor(private readonly make: (code: string, value: string) => Subfield) {}

  /**
   * The ISO 2709 data field from `start` to `end`, without the identifiers in `$0` and `$1`.
   * Gives nothing unless it is in plain ASCII, as most are.
   */
  field(stretch: Stretch, tag: string, start: number, end: number): Field | undefined {
    const { bytes } = stretch;
    if (nextControl(stretch, start, end) !== start + 2) return undefined;
    const ind1 = bytes[start] ?? 0;
    const ind2 = bytes[start + 1] ?? 0;
    if ((ind1 | ind2) >= 0x80 || start + 2 === end) return undefined;
    const subfields: Subfield[] = [];
    for (let mark = start + 2; mark < end; ) {
      if (bytes[mark] !== SUBFIELD_MARK) return undefined;
      const code = mark + 1;
      mark = nextControl(stretch, code, end);
      if (mark === code || bytes[code] === DIGIT_ZERO || bytes[code] === DIGIT_ONE) continue;
      const subfield = this.known.find(stretch.view, code, mark) ?? this.added(bytes, code, mark);
      if (!subfield) return undefined;
      subfields.push(subfield);
    }
    return { tag, ind1: String.fromCharCode(ind1), ind2: String.fromCharCode(ind2), subfields };
  }

  private added(bytes: Uint8Array, start: number, end: number): Subfield | undefined {
    const code = String.fromCharCode(bytes[start] ?? 0);
    const value = byteString(bytes, start + 1, end);
    if (!/\w/.test(code) || NOT_PLAIN.test(value)) return undefined;
    if (!this.known.isRecurring()) return { code, value };
    const subfield = this.make(code, value);
    this.known.keep(subfield);
    return subfield;
  }
}
