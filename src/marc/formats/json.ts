import { type ByteString, byteString } from "../bytes.js";
import { spliceFields } from "../editing.js";
import { RecordText, TEXT_ENCODINGS } from "../encodings/detect.js";
import type { Encoding } from "../encodings/encoding.js";
import { utf8 } from "../encodings/utf8.js";
import {
  damaged,
  type EditableRecord,
  endOfMatch,
  type Format,
  matchFrom,
  type Piece,
  type Splice,
  type Splitter,
  type Stretch,
} from "../format.js";
import { MAX_NESTING } from "../limits.js";
import { type Change, type Field, FormatError, RecordError } from "../record.js";
import { skipBlank } from "./lines.js";

/** Everything up to the next bracket, strings included. It stops early at a string that its line does not close. */
const UP_TO_BRACKET = /[^"{}[\]]*(?:"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"[^"{}[\]]*)*/y;
const RECORD_START = /\{\s*"(?:leader|fields)"/y;
const NEXT_RECORD = /(?:,\s*)?\{\s*"(?:leader|fields)"|(?<=[\r\n])\{(?=[^\r\n]*"leader")/g;
const FIELD_TAG = /\{\s*"([^"\\]*)"/y;

/** Where a record ends, and where the members of its `fields` lie. */
interface Outline {
  readonly end: number;
  readonly starts: number[];
  readonly ends: number[];
}

function outline(text: ByteString, start: number): Outline | "broken" | "unfinished" {
  const starts: number[] = [];
  const ends: number[] = [];
  let depth = 0;
  let isInFields = false;
  for (let from = start; ; ) {
    const at = endOfMatch(UP_TO_BRACKET, text, from);
    const bracket = text[at];
    if (bracket === undefined) return "unfinished";
    if (bracket === '"') return matchFrom(/[\r\n]/g, text, at) ? "broken" : "unfinished";
    if (bracket === "{" || bracket === "[") {
      if (depth > 0 && text[at - 1] === "\n" && endOfMatch(RECORD_START, text, at) >= 0) return "broken";
      if (++depth > MAX_NESTING) throw new FormatError(`JSON values are nested more than ${MAX_NESTING} deep`);
      if (depth === 2) isInFields = /"fields"\s*:\s*$/.test(text.slice(from, at));
      if (depth === 3 && isInFields) starts.push(at);
    } else {
      if (depth === 3 && isInFields) ends.push(at + 1);
      if (--depth === 0) return { end: at + 1, starts, ends };
    }
    from = at + 1;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The record's leader, if it is valid JSON with a list of `count` fields. */
function checkedLeader(source: ByteString, count: number): string | undefined {
  try {
    const { leader, fields } = JSON.parse(source);
    const isSound = Array.isArray(fields) && fields.length === count && fields.every(isObject);
    return isSound ? String(leader ?? "") : undefined;
  } catch {
    return undefined;
  }
}

class JsonRecord implements EditableRecord {
  readonly tags: readonly string[];
  private readonly text: RecordText;

  constructor(
    private readonly stretch: Stretch,
    private readonly outline: Outline,
    readonly leader: string,
    encoding: Encoding | undefined,
  ) {
    this.tags = outline.starts.map((start) => matchFrom(FIELD_TAG, stretch.text, start)?.[1] ?? "");
    this.text = new RecordText(() => stretch.text.slice(outline.starts[0], outline.end), TEXT_ENCODINGS, encoding);
  }

  control(index: number): string {
    const content = this.content(index);
    return typeof content === "object" ? "" : String(content ?? "");
  }

  field(index: number): Field {
    const content = this.content(index);
    const { ind1, ind2, subfields } = isObject(content) ? content : ({} as Record<string, unknown>);
    return {
      tag: this.tags[index] ?? "",
      ind1: String(ind1 || " "),
      ind2: String(ind2 ?? " ") || " ",
      subfields: (Array.isArray(subfields) ? subfields : [])
        .flatMap((subfield) => (isObject(subfield) ? Object.entries(subfield) : []))
        .map(([code, value]) => ({ code, value: typeof value === "object" ? "" : String(value) })),
    };
  }

  splices(change: Change): Splice[] {
    const { text } = this.stretch;
    const { starts, ends } = this.outline;
    const space = /\s*$/.exec(text.slice(Math.max(0, (starts.at(-1) ?? 0) - 200), starts.at(-1)))?.[0] ?? "";
    const [, inner = ""] = /^\{(\s*)/.exec(text.slice(starts.at(-1), ends.at(-1))) ?? [];
    const indent = /[\r\n]/.test(space) && inner.startsWith(space) ? inner.slice(space.length) : "";
    const write = (field: Field, replacing?: number): ByteString => {
      const json = JSON.stringify(this.member(field, replacing), null, indent);
      return json
        .split("\n")
        .map((line) => this.text.encode(line, utf8))
        .join(space);
    };
    return spliceFields({ text, tags: this.tags, starts, ends, gap: `,${space}`, write }, change);
  }

  /** A field that is replaced keeps whatever else its object holds. */
  private member({ tag, ind1, ind2, subfields }: Field, replacing?: number): unknown {
    const old = replacing === undefined ? {} : this.parse(replacing);
    const content = isObject(old[tag]) ? old[tag] : { ind1, ind2 };
    return { ...old, [tag]: { ...content, subfields: subfields.map(({ code, value }) => ({ [code]: value })) } };
  }

  private content(index: number): unknown {
    return this.parse(index)[this.tags[index] ?? ""];
  }

  private parse(index: number): Record<string, unknown> {
    const source = byteString(this.stretch.bytes, this.outline.starts[index], this.outline.ends[index]);
    try {
      return JSON.parse(this.text.decodeMarkup(source));
    } catch {
      throw new RecordError(`its ${this.tags[index]} is not valid JSON in this encoding`);
    }
  }
}

function splitter(encoding: Encoding | undefined): Splitter {
  let openArrays = 0;
  return (stretch, start): Piece | undefined => {
    const { text, isLast } = stretch;
    const comma = skipBlank(text, start);
    const joint = text[comma] === "," ? comma + 1 - start : 0;
    const first = skipBlank(text, start + joint);
    if (first + 3 > text.length && !isLast) return undefined;
    if (first === text.length) {
      if (openArrays === 0) return start < first ? { kind: "frame", end: first } : undefined;
      openArrays = 0;
      return damaged(first, "the file breaks off before its closing ]");
    }
    if (text[first] === (openArrays > 0 ? "]" : "[")) {
      openArrays = 1 - openArrays;
      return { kind: "frame", end: first + 1 };
    }
    const found = text[first] === "{" ? outline(text, first) : "broken";
    if (typeof found !== "string") {
      const leader = checkedLeader(text.slice(first, found.end), found.starts.length);
      // Outside an array, a record takes its line end with it.
      const end = openArrays > 0 ? found.end : skipBlank(text, found.end);
      if (end + 3 > text.length && !isLast) return undefined;
      if (leader === undefined)
        return damaged(end, "it is not valid JSON with a list of fields", idIn(text, first, end));
      return { kind: "record", end, joint, record: new JsonRecord(stretch, found, leader, encoding) };
    }
    if (found === "unfinished" && !isLast) return undefined;
    const next = matchFrom(NEXT_RECORD, text, first + 1)?.index;
    if (next === undefined && !isLast) return undefined;
    if (next === undefined) openArrays = 0;
    const end = next ?? text.length;
    return damaged(end, "it is not valid JSON", idIn(text, first, end));
  };
}

function idIn(text: ByteString, start: number, end: number): string {
  return /"001"\s*:\s*"([ -!#-~]{1,100})"/.exec(text.slice(start, end))?.[1] ?? "";
}

export const json: Format = {
  name: "MARC-in-JSON",
  hasLines: true,
  open: (head, { encoding }) =>
    (/^\s*(?:\[\s*)?\{/.test(head) && /"leader"\s*:|"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:/.test(head)) ||
    /^\s*\[\s*\]\s*$/.test(head)
      ? splitter(encoding)
      : undefined,
};
