import { type Layout, layoutOf } from "../../heading/layouts.js";
import { hasLcshIndicator, isLcsh } from "../../heading/parser.js";
import { FieldPrint } from "../../marc/field-print.js";
import { Fingerprint } from "../../marc/fingerprint.js";
import type { Field } from "../../marc/record.js";
import { heedsPlainParts, isPlain } from "../../ranker/apply.js";
import type { Reading } from "../../ranker/engine.js";
import type { Skimmer } from "../../ranker/skimmer.js";
import { BLANK, type Gists } from "./gists.js";
import { HEEDFUL, isLetter, kindOf, Outline, PLAIN, TELLING } from "./outline.js";
import { NumberTable, UNKNOWN } from "./table.js";

const GROUPS = 16_384;
const SOURCE_CODE = 0x32;
/** What an outline has in the place of a gist if the plain subfields count. */
const SEE_WHOLE = 2 ** 29;

const isSource = (code: number): boolean => code === SOURCE_CODE;

/** Tells about the subject field that is in `field`, and decodes it only if it has met none like it. */
export class HeadingMemo {
  readonly field = new FieldPrint();
  private readonly outline = new Outline(this.field, (layout, at) => this.weightOf(layout, at));
  private readonly outlines = new NumberTable(GROUPS);
  /** Which subfields are plain, and which sources are LCSH. */
  private readonly facts = new NumberTable(GROUPS);
  private readonly factKey = new Fingerprint();

  constructor(
    private readonly skimmer: Skimmer,
    private readonly gists: Gists,
  ) {}

  gist(): number {
    const { outline } = this;
    const layout = layoutOf(this.field, "marc21");
    if (!layout) return BLANK;
    if (outline.draw(layout)) {
      const known = outline.end === 0 ? BLANK : this.outlines.get(outline.key);
      const gist = known === UNKNOWN ? this.kept(this.gistOfOutline()) : known;
      if (gist !== SEE_WHOLE) return gist;
    }
    outline.drawWhole(layout);
    const known = this.outlines.get(outline.key);
    return known === UNKNOWN ? this.kept(this.gists.of(this.readOutline())) : known;
  }

  isLcsh(): boolean {
    const { field, factKey } = this;
    if (field.ind2 === "0") return hasLcshIndicator(field);
    factKey.start(-1 - field.ind2.charCodeAt(0));
    factKey.addText(field.tag);
    for (let at = 0; at < field.length; at++) if (isSource(field.code(at))) field.addTo(factKey, at);
    let fact = this.facts.get(factKey);
    if (fact === UNKNOWN) fact = this.noted(Number(isLcsh(field.decoded(0, field.length, isSource), "marc21")));
    return fact === 1;
  }

  /** The field's words, without its source. */
  words(): Field {
    return this.field.decoded(0, this.field.length, isLetter);
  }

  /** For when the gists are numbered anew. */
  clear(): void {
    this.outlines.clear();
  }

  private weightOf(layout: Layout, at: number): number {
    const { field, factKey } = this;
    factKey.start(kindOf(field, layout, at));
    field.addTo(factKey, at);
    const known = this.facts.get(factKey);
    if (known !== UNKNOWN) return known;
    const part = this.skimmer.onlyPart(field.decoded(at, at + 1, isLetter));
    return this.noted(part && isPlain(part) ? PLAIN : part && heedsPlainParts(part) ? HEEDFUL : TELLING);
  }

  private gistOfOutline(): number {
    const reading = this.readOutline();
    return reading.heading.parts.some(heedsPlainParts) ? SEE_WHOLE : this.gists.of(reading);
  }

  private readOutline(): Reading {
    return this.skimmer.read(this.field.decoded(this.outline.start, this.outline.end, isLetter));
  }

  private kept(gist: number): number {
    this.outlines.set(this.outline.key, gist);
    return gist;
  }

  private noted(fact: number): number {
    this.facts.set(this.factKey, fact);
    return fact;
  }
}
