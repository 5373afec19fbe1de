import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // Left to itself, V8 lets each heap grow to four times what is in use before it collects.
  "--heap-growing-percent=200",
  // Records that wait for another thread outlive a collection, and V8 would then take all records for long-lived.
  "--no-allocation-site-pretenuring",
  // So little survives a collection that helpers cost more than they save.
  "--no-parallel-scavenge",
  // The engine is hundreds of small functions. With less inlining they are compiled in half the time, and run as fast.
  "--max-inlined-bytecode-size=120",
  "--max-inlined-bytecode-size-cumulative=300",
];

/** Sets V8's heuristics for a long run over many records. They change its speed and memory, and nothing else. */
export function tuneForBulk(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
