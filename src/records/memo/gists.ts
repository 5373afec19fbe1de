import { Fingerprint } from "../../marc/fingerprint.js";
import type { Reading } from "../../ranker/engine.js";
import { Register } from "./table.js";

const CAPACITY = 16_384;
const NONE: readonly never[] = [];

/** The gist of a heading that yields nothing. */
export const BLANK = 0;

type Gist = Omit<Reading, "heading"> & { readonly genre: boolean };

/** Which of the evidence is the first to come from these words. The rules ask no more about them. */
const sourceOf = ({ evidence }: Reading, text: string): number => evidence.findIndex((other) => other.text === text);

function gistOf(reading: Reading): Gist {
  return {
    genre: reading.heading.genre,
    evidence: reading.evidence.map(({ rule, code, confidence, text, standing, local }) => {
      return { rule, code, confidence, text: String(sourceOf(reading, text)), explanation: "", standing, local };
    }),
    withheld: reading.withheld.map(({ rule, codes }) => ({ rule, text: "", explanation: "", codes })),
    unresolved: reading.unresolved,
  };
}

/** Numbers readings by what they mean for a record's codes, whatever their words: all towns of Ohio have one gist. */
export class Gists {
  private readonly register = new Register<Gist>(CAPACITY);
  private readonly print = new Fingerprint();

  get isFull(): boolean {
    return this.register.isFull;
  }

  of(reading: Reading): number {
    const { heading, evidence, withheld, unresolved } = reading;
    if (evidence.length + withheld.length + unresolved.length === 0) return BLANK;
    const { print } = this;
    print.start(2 * evidence.length + Number(heading.genre));
    for (const { rule, code, confidence, text, standing, local } of evidence) {
      for (const word of [rule, code, confidence, standing, local ? JSON.stringify(local) : ""]) print.addText(word);
      print.add(sourceOf(reading, text));
    }
    print.add(withheld.length);
    for (const { rule, codes } of withheld) {
      print.addText(rule);
      print.add(codes.length);
      for (const code of codes) print.addText(code);
    }
    for (const { text } of unresolved) print.addText(text);
    return 1 + this.register.numberOf(print, () => gistOf(reading));
  }

  /** A reading that has this gist, and no words. */
  reading(gist: number, lcsh: boolean): Reading {
    const { genre, evidence, withheld, unresolved } = this.register.at(gist - 1);
    return { heading: { parts: NONE, lcsh, genre }, evidence, withheld, unresolved };
  }

  clear(): void {
    this.register.clear();
  }
}
