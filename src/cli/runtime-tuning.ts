// V8's heuristics and collections for a long run over many records. They change speed and memory, and nothing else.
import { readdirSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";
import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const FLAGS = [
  "--expose-gc",
  // It would start for every few dozen megabytes of input, which V8 takes for a heap that grows.
  "--no-incremental-marking",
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
  // Many of them run once for each new heading only, and would stay slow for most of a file. Later Nodes refuse it.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=15000"] : []),
];

const HELPERS_NICER_BY = 10;
const GARBAGE_ALLOWED = 8 * 1024 * 1024;
const SPENT_BUFFERS_ALLOWED = 3 * 1024 * 1024;
const BATCHES_BETWEEN_LOOKS = 4;

/**
 * V8 compiles on up to four threads. With few cores they take turns with the main one, which everything waits for.
 * It does harm where processes share the cores, as with `--threads 1`. Only Linux gives each thread its own priority.
 */
export function favourMainThread(): void {
  try {
    const lower = Math.min(getPriority() + HELPERS_NICER_BY, constants.priority.PRIORITY_LOW);
    for (const id of readdirSync("/proc/self/task").map(Number)) if (id !== process.pid) setPriority(id, lower);
  } catch {
    // The run is then a little slower.
  }
}

/** Called once, on the main thread. It holds for the others too. */
export function tuneForBulk(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}

function oldBytes(): number {
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("new"));
  return spaces.reduce((sum, { space_used_size }) => sum + space_used_size, 0);
}

let collector: ((options?: { type: "minor" }) => void) | undefined;

function collect(only?: "minor"): void {
  collector ??= runInNewContext("globalThis.gc");
  if (only) collector?.({ type: only });
  else collector?.();
}

/**
 * Gives the function that a thread calls after each batch to keep its memory level. Left to itself, V8 lets a heap
 * grow to four times what is in use; with a flag for less, it collects a small heap without pause. And it frees the
 * input that has been read only when other garbage calls for a collection, which is ever rarer as the caches warm.
 */
export function garbageWatch(): () => void {
  let batches = 0;
  let inUse = oldBytes();
  let fewestBuffers = Number.POSITIVE_INFINITY;
  return () => {
    const buffers = getHeapStatistics().external_memory;
    fewestBuffers = Math.min(fewestBuffers, buffers);
    if (++batches % BATCHES_BETWEEN_LOOKS === 0 && oldBytes() > inUse + GARBAGE_ALLOWED) {
      collect();
      inUse = oldBytes();
    } else if (buffers > fewestBuffers + SPENT_BUFFERS_ALLOWED) {
      collect("minor");
      fewestBuffers = Number.POSITIVE_INFINITY;
    }
  };
}
