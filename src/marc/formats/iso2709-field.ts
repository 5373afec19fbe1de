import { byteString } from "../bytes.js";
import type { Field, Subfield } from "../record.js";

const SUBFIELD_MARK = 0x1f;
const ESCAPE = 0x1b;
const AMPERSAND = 0x26;
const NUMBER_SIGN = 0x23;

/** The data field from `start` to `end`, if it is ASCII without escapes and character references, as most are. */
export function plainField(bytes: Uint8Array, tag: string, start: number, end: number): Field | undefined {
  if (end - start < 3 || bytes[start + 2] !== SUBFIELD_MARK) return undefined;
  const text = byteString(bytes, start, end);
  const subfields: Subfield[] = [];
  let code = start + 3;
  for (let at = start; at <= end; at++) {
    const byte = at < end ? (bytes[at] ?? 0) : SUBFIELD_MARK;
    if (byte > AMPERSAND ? byte < 0x80 : byte === 0x20) continue;
    if (byte >= 0x80 || byte === ESCAPE || (byte === AMPERSAND && bytes[at + 1] === NUMBER_SIGN)) return undefined;
    if (byte !== SUBFIELD_MARK) continue;
    if (at < start + 2) return undefined;
    if (at > code) subfields.push({ code: text.charAt(code - start), value: text.slice(code + 1 - start, at - start) });
    code = at + 1;
  }
  return { tag, ind1: text.charAt(0), ind2: text.charAt(1), subfields };
}
