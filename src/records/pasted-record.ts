import type { Flavour, HeadingInput } from "../heading/field.js";
import { looksUnimarc } from "../heading/layouts.js";
import { readPasted } from "../heading/pasted.js";
import { type Field, type MarcRecord, recordOf } from "../marc/record.js";

const LEADER = /^=?(?:LDR|LEADER|000)\b/;
/** A field that no list of subjects has: the leader, a control field, or one of the description. */
const OF_WHOLE_RECORD = /^=?(?:LDR|LEADER|00[0-8]|040|26[04]|300)(?:\s*\S*\d{4}|[\s\d#_\\]{1,4}\S.*[$ǂ‡|])/;
const CONTROL_FIELD = /^=?00\d\b/;
/** Connexion puts nothing between the indicators and the text. */
const PACKED_FIELD = /^(\d{3})([\d ][\d ])(?=[^\s\d$ǂ‡|])/;
const STARTS_WITH_SUBFIELD = /^(?:\$\$?|[ǂ‡|])[b-z0-9]/;
/** Some catalogs show `a| Canals z| Ohio`. */
const CODE_BEFORE_BAR = /(?<=^|\s)([a-z0-9])\| /g;

const isTagged = (line: string): boolean => readPasted(line).tag !== "";

/** The fields of a line that joins them by ` | `. */
export function fieldsOfLine(line: string): string[] {
  return line
    .split(" | ")
    .map((field) => field.trim())
    .filter(Boolean);
}

/**
 * The fields of the first record in the text. An indented line, or one that starts with a subfield, continues the
 * field before it. In a whole record every line without a tag does, and what precedes the first field is left out.
 */
export function fieldsOfText(text: string): { fields: string[]; hasMore: boolean } {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  const isWhole = lines.some((line) => OF_WHOLE_RECORD.test(line.trim()));
  const fields: string[] = [];
  for (const line of lines) {
    const trimmed = line.trim().replace(CODE_BEFORE_BAR, "|$1 ");
    const field = isWhole
      ? trimmed.replace(PACKED_FIELD, (_, tag, pair) => `${tag} ${pair.replaceAll(" ", "#")} `)
      : trimmed;
    const before = fields.at(-1);
    if (isWhole && LEADER.test(field) && before) return { fields, hasMore: true };
    if (isWhole && (LEADER.test(field) || CONTROL_FIELD.test(field))) continue;
    const mayContinue = isWhole || STARTS_WITH_SUBFIELD.test(field) || /^\s/.test(line);
    if (isTagged(field)) fields.push(...(isWhole ? [field] : fieldsOfLine(field)));
    else if (isWhole && /^\d{3}\s/.test(field)) fields.push(field.replace(/\s/, " ## "));
    else if (before && isTagged(before) && mayContinue) fields[fields.length - 1] = `${before} ${field}`;
    else if (!isWhole) fields.push(...fieldsOfLine(field));
  }
  return { fields, hasMore: false };
}

/** The fields in a string that a caller gives as one heading: it may join several by ` | `, or be a pasted record. */
export function fieldsOfString(text: string): string[] {
  return /[\r\n]/.test(text) ? fieldsOfText(text).fields : fieldsOfLine(text);
}

/** The record that pasted fields make, and its flavour. */
export function pastedRecord(
  headings: readonly HeadingInput[],
  flavour?: Flavour,
): { record: MarcRecord; flavour: Flavour } {
  const fields: Field[] = headings.map((heading) => (typeof heading === "string" ? readPasted(heading) : heading));
  return { record: recordOf(fields), flavour: flavour ?? (fields.some(looksUnimarc) ? "unimarc" : "marc21") };
}
