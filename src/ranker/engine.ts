import { Gazetteer } from "../gazetteer/gazetteer.js";
import { readLocalGazetteer } from "../gazetteer/local.js";
import { Places } from "../gazetteer/places.js";
import { Speller } from "../gazetteer/spelling.js";
import { checkedHeadings, type Field, type Flavour, type HeadingInput } from "../heading/field.js";
import type { Heading, Part, Role } from "../heading/heading.js";
import { looksUnimarc, withoutAuthor } from "../heading/layouts.js";
import { Parser } from "../heading/parser.js";
import { readPasted } from "../heading/pasted.js";
import { Findings, type Knowledge } from "../rules/findings.js";
import { RULES } from "../rules/index.js";
import type { Review, Title } from "../rules/review.js";
import type { Reading, Rule } from "../rules/rule.js";
import { rank, reasonOf } from "./rank.js";
import { withoutRestatements } from "./restated.js";
import type { Suggestion, Unresolved } from "./suggestion.js";

export type { Field, Flavour, HeadingInput, Reading };

export interface EngineOptions {
  /** The text of a library's own gazetteer, whose rows add to the shipped ones or override them. */
  readonly gazetteer?: string;
}

export interface RecordOptions {
  /** The work's title, or a function that gives it. It is read only where no heading gives a place. */
  readonly title?: string | (() => string);
  /** Merges codes into regions until at most this many are written. */
  readonly maxCodes?: number;
}

export interface SuggestOptions extends RecordOptions {
  /** Whose tags the fields have. Without it, tags 601 to 608 mean UNIMARC. */
  readonly flavour?: Flavour;
}

type Found = Omit<Reading, "heading">;

const NONE: readonly never[] = [];
const NOTHING: Found = { evidence: NONE, withheld: NONE, unresolved: NONE };
/** A list without its room to grow, since findings are kept by the ten thousand. */
const kept = <Item>(list: readonly Item[]): readonly Item[] => (list.length === 0 ? NONE : list.slice());
const fieldOf = (input: HeadingInput): Field => (typeof input === "string" ? readPasted(input) : input);

const READERS = new Map<Role, Rule[]>();
for (const rule of RULES) for (const role of rule.roles ?? []) READERS.set(role, [...(READERS.get(role) ?? []), rule]);
const REVIEWERS = RULES.filter((rule) => rule.review);

/** Most parts are plain topics, periods and forms, which no rule codes. */
function isActive(part: Part): boolean {
  const { role } = part;
  return role === "topic" ? part.entry !== undefined : role !== "form" && role !== "period";
}

function titleOf(readings: readonly Reading[], given: RecordOptions["title"]): Title | undefined {
  if (given) return { heading: -1, text: typeof given === "string" ? () => given : given };
  const heading = readings.findIndex((reading) => reading.heading.parts[0]?.role === "title");
  return heading < 0 ? undefined : { heading, text: () => readings[heading]?.heading.parts[0]?.text ?? "" };
}

/** From a record's subject headings to its area codes. Pure and synchronous; keep one, as it remembers what it has read. */
export class Engine implements Knowledge {
  readonly gazetteer: Gazetteer;
  readonly places: Places;
  readonly speller: Speller;
  private readonly parser: Parser;
  /** What the rules find in a heading that has a place and nothing else for them. It does not depend on the rest. */
  private readonly foundInPlace = new WeakMap<Part, Found>();

  constructor(options: EngineOptions = {}) {
    this.gazetteer = new Gazetteer(options.gazetteer === undefined ? [] : readLocalGazetteer(options.gazetteer));
    this.places = new Places(this.gazetteer);
    this.speller = new Speller(this.gazetteer);
    this.parser = new Parser(this.places);
  }

  /** The codes of one record, with reasons. Fields that are neither subjects nor the title are passed over. */
  suggest(headings: readonly HeadingInput[], options: SuggestOptions = {}): Suggestion {
    return this.conclude(this.readAll(headings, options.flavour), options);
  }

  /** What each heading of one record yields by itself. */
  readAll(headings: readonly HeadingInput[], flavour?: Flavour): Reading[] {
    const fields = withoutAuthor(checkedHeadings(headings).map(fieldOf));
    const format = flavour ?? (fields.some(looksUnimarc) ? "unimarc" : "marc21");
    return fields.map((field) => this.read(field, format));
  }

  /** What one heading yields by itself. It does not depend on the record, so it may be cached. */
  read(input: HeadingInput, flavour?: Flavour): Reading {
    const field = fieldOf(input);
    const heading = this.parser.parse(field, flavour ?? (looksUnimarc(field) ? "unimarc" : "marc21"));
    const { evidence, withheld, unresolved } = this.foundIn(heading);
    return { heading, evidence, withheld, unresolved };
  }

  private foundIn(heading: Heading): Found {
    let only: Part | undefined;
    for (const part of heading.parts) {
      if (!isActive(part)) continue;
      if (only || heading.genre || part.role !== "place") return this.applyRules(heading);
      only = part;
    }
    if (!only) return NOTHING;
    let found = this.foundInPlace.get(only);
    if (!found) {
      found = this.applyRules(heading);
      this.foundInPlace.set(only, found);
    }
    return found;
  }

  private applyRules(heading: Heading): Found {
    const findings = new Findings(heading, this);
    for (const part of heading.parts) {
      if (!isActive(part)) continue;
      for (const rule of READERS.get(part.role) ?? NONE) if (rule.read?.(part, findings)) break;
    }
    return {
      evidence: kept(findings.evidence),
      withheld: kept(findings.withheld),
      unresolved: kept(findings.unresolved),
    };
  }

  /** The codes of a record whose headings have been read. */
  conclude(readings: readonly Reading[], { title, maxCodes }: RecordOptions = {}): Suggestion {
    if (maxCodes !== undefined && !(Number.isInteger(maxCodes) && maxCodes > 0)) {
      throw new RangeError(`maxCodes must be a whole number from 1 up, not ${maxCodes}`);
    }
    const review: Review = {
      gazetteer: this.gazetteer,
      title: titleOf(readings, title),
      maxCodes,
      evidence: [],
      withheld: [],
    };
    const unresolved: Unresolved[] = [];
    let heading = 0;
    for (const reading of withoutRestatements(this.gazetteer, readings)) {
      for (const finding of reading.evidence) review.evidence.push({ heading, finding });
      for (const finding of reading.withheld) review.withheld.push({ heading, finding });
      for (const { text, didYouMean } of reading.unresolved) unresolved.push({ heading, text, didYouMean });
      heading++;
    }
    for (const rule of REVIEWERS) rule.review?.(review);
    return { codes: rank(this.gazetteer, review.evidence), withheld: review.withheld.map(reasonOf), unresolved };
  }
}

export function createEngine(options?: EngineOptions): Engine {
  return new Engine(options);
}
