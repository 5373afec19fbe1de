import type { Field, Flavour, Subfield } from "./field.js";
import type { Part } from "./heading.js";

/** What the tag or subfield code says a segment is. `unmarked` segments must be told from their words. */
export type Marking =
  | "unmarked"
  | "topic"
  | "place"
  | "period"
  | "form"
  | "person"
  | "body"
  | "jurisdiction"
  | "unit"
  | "meeting"
  | "work"
  | "partner"
  | "genre"
  | "title";

/** The main heading or one subdivision. */
export interface Segment {
  readonly text: string;
  readonly marking: Marking;
  /** Whether it starts a heading; a field of keywords holds several. */
  readonly main: boolean;
  /** What it is by itself, once it has been read. */
  parts: readonly Part[] | undefined;
}

/** A subfield that is given to one engine again and again. It keeps its segment, and so is read only once. */
export class RecurringSubfield implements Subfield {
  segment: Segment | undefined;

  constructor(
    readonly code: string,
    readonly value: string,
  ) {}
}

interface Layout {
  readonly main: Marking;
  /** Subfields that continue the segment before them. */
  readonly joined?: string;
  readonly others?: Readonly<Record<string, Marking>>;
}

const MARC21_SUBDIVISIONS = new Map(Object.entries<Marking>({ x: "topic", y: "period", z: "place", v: "form" }));
const UNIMARC_SUBDIVISIONS = new Map(Object.entries<Marking>({ x: "topic", y: "place", z: "period", j: "form" }));
const PLACE_LEVELS = Object.fromEntries([..."bcdfgh"].map((code) => [code, "place" as const]));

const MARC21 = new Map(
  Object.entries<Layout>({
    "": { main: "unmarked" },
    "245": { main: "title", joined: "abnp" },
    "600": { main: "person", joined: "bcdq", others: { t: "work" } },
    "610": { main: "body", joined: "cdn", others: { b: "unit", t: "work", g: "partner" } },
    "611": { main: "meeting", joined: "cdnq", others: { e: "unit", t: "work" } },
    "630": { main: "work", joined: "dnp" },
    "647": { main: "meeting", joined: "cd" },
    "648": { main: "period" },
    "650": { main: "topic", joined: "bcd" },
    "651": { main: "place" },
    "653": { main: "unmarked" },
    "655": { main: "genre" },
    "662": { main: "place", others: PLACE_LEVELS },
    "781": { main: "place" },
  }),
);

const UNIMARC = new Map(
  Object.entries<Layout>({
    "": { main: "unmarked" },
    "200": { main: "title", joined: "aei" },
    "600": { main: "person", joined: "bcdf" },
    "601": { main: "body", joined: "cdefgh", others: { b: "unit" } },
    "602": { main: "person", joined: "cf" },
    "604": { main: "person", others: { t: "work" } },
    "605": { main: "work", joined: "hi" },
    "606": { main: "topic" },
    "607": { main: "place" },
    "608": { main: "genre" },
  }),
);

const KEYWORD_TYPES: Readonly<Record<string, Marking>> = {
  1: "person",
  2: "body",
  3: "meeting",
  4: "period",
  5: "place",
  6: "genre",
};
const SUBDIVIDER = /\s*(?:--+|—|>)\s*|\s+[-–]\s+/;
const HAS_SUBDIVIDER = /--|[—>]|\s[-–]\s/;
const LONGEST_ABBREVIATION = 4;
const CHARACTERS_READ = 2000;
const SPACE = 0x20;
const CLOSE = 0x29;
const STOP = 0x2e;
const LETTER_A = 0x61;

/** Whether a field can only be UNIMARC. */
export function looksUnimarc(field: Field): boolean {
  return (
    /^60[1-8]$/.test(field.tag) ||
    field.subfields.some(({ code, value }) => code === "2" && value === "rameau" && field.tag === "600")
  );
}

/** The fields of one record with its author blanked out: 100 to 130 are subjects only in an authority record. */
export function withoutAuthor(fields: readonly Field[]): readonly Field[] {
  const isBibliographic = fields.some(({ tag }) => /^(?:|24\d|26\d|6[0-5]\d|662)$/.test(tag));
  return fields.map((field) => (isBibliographic && /^1[0-3]\d$/.test(field.tag) ? { ...field, subfields: [] } : field));
}

function layoutOf({ tag, ind1, ind2 }: Field, flavour: Flavour): Layout | undefined {
  if (flavour === "unimarc") {
    const layout = UNIMARC.get(tag);
    if (tag !== "601" || !layout) return layout;
    return { ...layout, main: ind1 === "1" ? "meeting" : ind2 === "1" ? "jurisdiction" : "body" };
  }
  // The heading of an authority record has the layout of the subject field that it is used in.
  const layout = MARC21.get(tag.startsWith("1") ? `6${tag.slice(1)}` : tag);
  if (tag === "653") return { main: KEYWORD_TYPES[ind2] ?? "unmarked" };
  return layout?.main === "body" && ind1 === "1" ? { ...layout, main: "jurisdiction" } : layout;
}

/** Splits text at dashes that stand outside parentheses and between other things than dates. */
function subdivide(text: string): string[] {
  const pieces: string[] = [];
  for (const piece of text.split(SUBDIVIDER)) {
    const before = pieces.at(-1) ?? "";
    const continues =
      (/\([^)]*$/.test(before) && /^[^(]*\)/.test(piece)) || (/\d{3}$/.test(before) && /^\d{3,4}\W*$/.test(piece));
    if (continues) pieces[pieces.length - 1] = `${before}-${piece}`;
    else pieces.push(piece);
  }
  return pieces;
}

/** Takes off the punctuation that ends a subfield, but not the stop of an abbreviation. */
function trimmed(text: string): string {
  let end = Math.min(text.length, CHARACTERS_READ);
  while (end > 0 && isSeparator(text.charCodeAt(end - 1))) end--;
  if (end === 0) return "";
  if (text.charCodeAt(end - 1) === STOP && !endsAbbreviation(text, end - 1)) end--;
  const rest = end < text.length ? text.slice(0, end) : text;
  return text.charCodeAt(0) <= SPACE ? rest.trimStart() : rest;
}

/** A space, comma, slash, colon or semicolon. */
function isSeparator(character: number): boolean {
  return character === SPACE || character === 0x2c || character === 0x2f || character === 0x3a || character === 0x3b;
}

/** A stop after a digit, a parenthesis or five letters ends a sentence. */
function endsAbbreviation(text: string, stop: number): boolean {
  const before = stop > 0 ? text.charCodeAt(stop - 1) : SPACE;
  if (before === CLOSE || (before >= 0x30 && before <= 0x39)) return false;
  for (let at = stop - 1; at >= stop - LONGEST_ABBREVIATION - 1; at--) {
    const character = at < 0 ? SPACE : text.charCodeAt(at);
    if (character === SPACE || character === STOP) return true;
  }
  return false;
}

/** UNIMARC keeps qualifiers in subfields of their own, without the parentheses. */
function join(before: string, value: string, layout: Layout, flavour: Flavour): string {
  if (flavour !== "unimarc" || layout.main === "title" || value.startsWith("(")) return `${before} ${value}`;
  if (layout.main === "person") return `${before}, ${value}`;
  return before.endsWith(")") ? `${before.slice(0, -1)} ; ${value})` : `${before} (${value})`;
}

function addSegments(
  segments: Segment[],
  full: string,
  marking: Marking,
  main: boolean,
  source: RecurringSubfield | undefined,
): void {
  if (source?.segment?.marking === marking && source.segment.main === main) {
    segments.push(source.segment);
    return;
  }
  const text = trimmed(full);
  if (marking !== "title" && HAS_SUBDIVIDER.test(text)) {
    const [first = "", ...rest] = subdivide(text).map(trimmed);
    if (first) segments.push({ text: first, marking, main, parts: undefined });
    for (const piece of rest)
      if (piece) segments.push({ text: piece, marking: "unmarked", main: false, parts: undefined });
  } else if (text) {
    const segment = { text, marking, main, parts: undefined };
    segments.push(segment);
    if (source) source.segment = segment;
  }
}

/** The main heading and subdivisions of a field; none for a field that is no subject and no title. */
export function segmentsOf(field: Field, flavour: Flavour): Segment[] {
  const layout = layoutOf(field, flavour);
  const segments: Segment[] = [];
  if (!layout) return segments;
  const subdivisions = flavour === "unimarc" ? UNIMARC_SUBDIVISIONS : MARC21_SUBDIVISIONS;
  // The segment that later subfields may still continue.
  let text = "";
  let isMain = false;
  let open: Marking | undefined;
  let source: RecurringSubfield | undefined;
  for (const subfield of field.subfields) {
    const { code, value } = subfield;
    if (!(code.charCodeAt(0) >= LETTER_A)) continue;
    if (open && open !== "partner" && layout.joined?.includes(code)) {
      text = join(text.trim(), value.trim(), layout, flavour);
      source = undefined;
      continue;
    }
    const marking =
      code === "a" ? layout.main : layout.main !== "title" && (subdivisions.get(code) ?? layout.others?.[code]);
    if (!marking) continue;
    if (open) addSegments(segments, text, open, isMain, source);
    source = subfield instanceof RecurringSubfield ? subfield : undefined;
    isMain = code === "a" && (!open || field.tag !== "662");
    text = value;
    open = marking;
  }
  if (open) addSegments(segments, text, open, isMain, source);
  return segments;
}
