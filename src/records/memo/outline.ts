import { CODES, type Layout } from "../../heading/layouts.js";
import { MESH } from "../../heading/parser.js";
import type { FieldPrint } from "../../marc/field-print.js";
import { Fingerprint } from "../../marc/fingerprint.js";

const LETTER_A = 0x61;
/** The subdivisions, from `$v` to `$z`, are the same in every field. */
const LETTER_V = 0x76;
const LETTER_Z = 0x7a;

/** What stands in an outline before a subfield's value, or for those left out. Other subfields have `kindOf`. */
const PLACE = -1;
const GAP = -2;
const GENRE = -3;
const LATER_GENRE = -4;
const STOP = -5;
const WHOLE = 2;

/** How much a subfield weighs: no rule codes it; one may; or one may, and heeds the plain ones around it. */
export const PLAIN = 0;
export const TELLING = 1;
export const HEEDFUL = 2;

/** Only subfields with a letter for their code hold words of the heading. */
export const isLetter = (code: number): boolean => code >= LETTER_A;

/** A number for all that decides how a subfield reads, apart from its value and its neighbours. */
export function kindOf(field: FieldPrint, { number }: Layout, at: number): number {
  const code = field.code(at);
  return 2 * (code >= LETTER_V ? code : (1 + number) * CODES + code) + Number(field.ind2 === MESH);
}

/**
 * The fingerprint of a subject field without its plain topics, periods and forms, which is the same for
 * `Birds--Ohio--Juvenile literature`, `Glass trade--Ohio` and `Ohio--History`.
 */
export class Outline {
  readonly key = new Fingerprint();
  /** The subfields that it takes to read what the outline stands for. `end` is 0 if all are plain. */
  start = 0;
  end = 0;

  constructor(
    private readonly field: FieldPrint,
    private readonly weightOf: (layout: Layout, at: number) => number,
  ) {}

  /** Gives false if plain subfields count: another heeds them, or continues one. */
  draw(layout: Layout): boolean {
    const { field, key } = this;
    key.start(Number(field.ind2 === MESH));
    let isInGap = false;
    let start = -1;
    let end = 0;
    for (let at = 0; at < field.length; at++) {
      const code = field.code(at);
      if (code >= CODES) continue;
      const marking = layout.markings[code];
      if (layout.joins[code] === true ? isInGap : false) return false;
      if (marking === undefined && layout.joins[code] === false) continue;
      const weight = layout.mayBePlain[code] === true ? this.weightOf(layout, at) : TELLING;
      if (weight === HEEDFUL) return false;
      if (weight === PLAIN) {
        // A heading that starts with a genre term is one.
        if (marking === "genre") key.add(isInGap ? LATER_GENRE : GENRE);
        if (marking === "genre") start = 0;
        isInGap = true;
        continue;
      }
      if (isInGap && end > 0) key.add(GAP);
      // A stop counts only inside a segment.
      if (marking === undefined && end > 0 && field.hasStop(end - 1)) key.add(STOP);
      // A place that starts a chain reads alike in `$a` and `$z`.
      key.add(marking === "place" && (code === LETTER_Z || end === 0) ? PLACE : kindOf(field, layout, at));
      field.addTo(key, at);
      isInGap = false;
      if (start < 0) start = at;
      end = at + 1;
    }
    this.start = start;
    this.end = end;
    return true;
  }

  /** Leaves nothing out. */
  drawWhole(layout: Layout): void {
    const { field, key } = this;
    key.start(WHOLE);
    for (let at = 0, before = -1; at < field.length; at++) {
      const code = field.code(at);
      if (code >= CODES || (layout.markings[code] === undefined && layout.joins[code] === false)) continue;
      if (layout.joins[code] === true && before >= 0 && field.hasStop(before)) key.add(STOP);
      key.add(kindOf(field, layout, at));
      field.addTo(key, at);
      before = at;
    }
    this.start = 0;
    this.end = field.length;
  }
}
