import { ByteCache } from "../marc/byte-cache.js";
import type { MarcRecord } from "../marc/record.js";
import type { Engine, Reading } from "../ranker/engine.js";
import { checkedLength, type Flavour, subjectField, subjectIndexes } from "./subjects.js";

const SLOTS = 32_768;
const LONGEST_KEPT = 119;

const remembered = {
  marc21: new WeakMap<Engine, ByteCache<Reading>>(),
  unimarc: new WeakMap<Engine, ByteCache<Reading>>(),
};

function cacheOf(engine: Engine, flavour: Flavour): ByteCache<Reading> {
  const caches = remembered[flavour];
  let cache = caches.get(engine);
  if (!cache) {
    cache = new ByteCache(SLOTS, LONGEST_KEPT);
    caches.set(engine, cache);
  }
  return cache;
}

/**
 * What the engine reads in each heading that `subjectsOf` gives. Where the format allows it, a field that has been read
 * before is not even decoded. Throws a RecordError if a heading is over the limit.
 */
export function readingsOf(record: MarcRecord, engine: Engine, flavour: Flavour): Reading[] {
  const readings: Reading[] = [];
  if (record.headings)
    for (const heading of record.headings) readings.push(engine.read(checkedLength(heading), flavour));
  const read = (index: number): Reading => engine.read(subjectField(record, index), flavour);
  const cache = record.recall && cacheOf(engine, flavour);
  for (const index of subjectIndexes(record, flavour))
    readings.push((cache && record.recall?.(index, cache, read)) ?? read(index));
  return readings;
}
