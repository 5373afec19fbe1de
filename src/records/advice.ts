import { RecurringSubfield } from "../heading/segments.js";
import type { MarcRecord } from "../marc/record.js";
import { SubfieldPool } from "../marc/subfield-pool.js";
import type { Engine, Reading } from "../ranker/engine.js";
import type { Suggestion } from "../ranker/suggestion.js";
import { type Flavour, subjectsOf } from "./subjects.js";

/** What the engine says of one record. */
export interface Advice {
  readonly suggestion: Suggestion;
  /** What 052s are made from. */
  readonly readings: readonly Reading[];
}

/** Takes up a record, and gives the function that is called later for the advice. Both may throw a RecordError. */
export type Adviser = (record: MarcRecord, flavour: Flavour) => () => Advice;

/** What a subfield remembers holds for one gazetteer, so each engine has a pool of its own. */
const pools = new WeakMap<Engine, SubfieldPool>();

/** Asks an engine of this thread. */
export function adviserFor(engine: Engine, maxCodes: number | undefined): Adviser {
  const pool = pools.get(engine) ?? new SubfieldPool((code, value) => new RecurringSubfield(code, value));
  pools.set(engine, pool);
  return (record, flavour) => {
    const { headings, title } = subjectsOf(record, flavour, pool);
    const readings = headings.map((heading) => engine.read(heading, flavour));
    return () => ({ suggestion: engine.conclude(readings, { title, maxCodes }), readings });
  };
}
