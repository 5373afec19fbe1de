import { RecurringSubfield } from "../heading/segments.js";
import type { MarcRecord } from "../marc/record.js";
import { SubfieldPool } from "../marc/subfield-pool.js";
import type { Engine, Reading } from "../ranker/engine.js";
import { checkedLength, type Flavour, subjectField, subjectIndexes } from "./subjects.js";

/** What a subfield remembers holds for one gazetteer, so each engine has a pool of its own. */
const pools = new WeakMap<Engine, SubfieldPool>();

function poolOf(engine: Engine): SubfieldPool {
  let pool = pools.get(engine);
  if (!pool) {
    pool = new SubfieldPool((code, value) => new RecurringSubfield(code, value));
    pools.set(engine, pool);
  }
  return pool;
}

/**
 * What the engine reads in each heading that `subjectsOf` gives. Where the format allows it, a subfield that has been
 * read before is not even decoded. Throws a RecordError if a heading is over the limit.
 */
export function readingsOf(record: MarcRecord, engine: Engine, flavour: Flavour): Reading[] {
  const pool = record.pooledField && poolOf(engine);
  const readings = subjectIndexes(record, flavour).map((index) =>
    engine.read(subjectField(record, index, pool), flavour),
  );
  return record.headings?.map((heading) => engine.read(checkedLength(heading), flavour)).concat(readings) ?? readings;
}
