import { enrichInThreads } from "../../../src/cli/threads/enrich.js";
import { enrich } from "../../../src/records/enrich.js";
import { Summary } from "../../../src/records/summary.js";

const gist = (bytes, summary, damaged) => ({
  records: Buffer.from(bytes).toString("latin1").split("\x1d"),
  counts: summary.counts,
  places: Object.fromEntries(summary.unknownPlaces(Number.POSITIVE_INFINITY)),
  damaged,
});

/** What the library makes of a file. It takes no shortcut. */
export async function byEditor(source, engine, options = {}) {
  const { bytes, summary, outcomes } = await enrich(source, engine, { ...options, brief: true });
  const damaged = outcomes.filter(({ problem }) => problem).map(({ position }) => [position.number, position.byte]);
  return gist(bytes, summary, damaged);
}

/** What the command makes of it on one thread. */
export async function byShortcut(source, engine, options = {}) {
  const summary = new Summary();
  const settings = { options: { ...options, brief: true }, fateOfDamaged: "", threads: 1, summary };
  const parts = [];
  const damaged = [];
  for await (const { bytes, notes } of enrichInThreads(source, engine, settings)) {
    parts.push(Buffer.from(bytes));
    for (const [, ...numbers] of notes.matchAll(/^ record (\d+).*?byte (\d+)/gm)) damaged.push(numbers.map(Number));
  }
  return gist(Buffer.concat(parts), summary, damaged);
}
