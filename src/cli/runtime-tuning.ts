// V8's heuristics for a long run over many records. They change its speed and memory, and nothing else.
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // Left to itself, V8 lets each heap grow to four times what is in use before it collects.
  "--heap-growing-percent=140",
  // Records that wait for another thread outlive a collection, and V8 would then take all records for long-lived.
  "--no-allocation-site-pretenuring",
  // So little survives those collections that helpers cost more than they save.
  "--no-parallel-scavenge",
  // Parts and strings come in more than the four shapes for which V8 keeps quick code.
  "--max-valid-polymorphic-map-count=12",
  // The engine is hundreds of small functions. Built more plainly, they compile in half the time and run as fast.
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=200",
  "--no-turbo-loop-peeling",
];

/** While the caches fill, a collection finds little. Once they are full, all that a heap gains is garbage. */
const RECORDS_THAT_FILL_CACHES = 80_000;
const WHEN_FULL = "--heap-growing-percent=10";

/** Gives the function that is told how many records have been read. */
export function tuneForBulk(): (records: number) => void {
  for (const flag of FLAGS) setFlagsFromString(flag);
  let isFull = false;
  return (records) => {
    if (isFull || records < RECORDS_THAT_FILL_CACHES) return;
    isFull = true;
    setFlagsFromString(WHEN_FULL);
  };
}
