import type { Field } from "../heading/field.js";
import type { Heading, Part } from "../heading/heading.js";
import { Parser } from "../heading/parser.js";
import type { Knowledge } from "../rules/findings.js";
import type { Reading } from "../rules/rule.js";
import { applyRules, isPlain } from "./apply.js";

/** The caller's memory holds the rest, and whatever is kept here the collector must move. */
const SEGMENTS_REMEMBERED = 2048;

const isTelling = (parts: readonly Part[]): boolean => !parts.every(isPlain);

/** Reads MARC 21 fields as the engine does, for a caller that needs no explanations and has a memory of its own. */
export class Skimmer {
  private readonly parser: Parser;

  constructor(private readonly knowledge: Knowledge) {
    this.parser = new Parser(knowledge.places, SEGMENTS_REMEMBERED);
  }

  parse(field: Field): Heading {
    return this.parser.parse(field, "marc21");
  }

  read(field: Field): Reading {
    return applyRules(this.parse(field), this.knowledge, false);
  }

  /** The part that a field of one subfield is wherever it stands, if it is one. A plain one is not remembered. */
  onlyPart(field: Field): Part | undefined {
    return this.parser.onlyPart(field, "marc21", isTelling);
  }
}
