import type { Field, Flavour, Subfield } from "./field.js";
import type { Part } from "./heading.js";
import { CODES, type Layout, layoutOf, type Marking } from "./layouts.js";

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

const SUBDIVIDER = /\s*(?:--+|—|>)\s*|\s+[-–]\s+/;
const HAS_SUBDIVIDER = /--|[—>]|\s[-–]\s/;
const LONGEST_ABBREVIATION = 4;
const CHARACTERS_READ = 2000;
const SPACE = 0x20;
const CLOSE = 0x29;
const STOP = 0x2e;
const LETTER_A = 0x61;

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
  // The segment that later subfields may still continue.
  let text = "";
  let isMain = false;
  let open: Marking | undefined;
  let source: RecurringSubfield | undefined;
  for (const subfield of field.subfields) {
    const { value } = subfield;
    const code = subfield.code.length === 1 ? subfield.code.charCodeAt(0) : 0;
    if (code >= CODES) continue;
    if (layout.joins[code] === true && open && open !== "partner") {
      text = join(text.trim(), value.trim(), layout, flavour);
      source = undefined;
      continue;
    }
    const marking = layout.markings[code];
    if (marking === undefined) continue;
    if (open) addSegments(segments, text, open, isMain, source);
    source = subfield instanceof RecurringSubfield ? subfield : undefined;
    isMain = code === LETTER_A && (!open || field.tag !== "662");
    text = value;
    open = marking;
  }
  if (open) addSegments(segments, text, open, isMain, source);
  return segments;
}
