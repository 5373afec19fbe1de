import { setImmediate } from "node:timers/promises";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { canStandAlone, type Portion, portionOf, readPortion } from "../marc/portion.js";
import { type Batch, readBatches } from "../marc/read.js";
import type { ByteSource } from "../marc/source.js";
import { createEngine, type Engine } from "../ranker/engine.js";
import { readOptionsFor } from "../records/enrich.js";
import { type EnrichedPart, type EnrichSettings, partEnricher } from "./enrich-parts.js";

/** A smaller file is done before another thread has warmed up. */
const BYTES_BEFORE_THREADS = 4 * 1024 * 1024;
/** How many batches a thread is given ahead, so that it never waits for the main one. */
const QUEUE_LENGTH = 6;
const MOST_PARTS_WAITING = 48;

interface ThreadData {
  readonly enrichSettings: EnrichSettings;
  readonly gazetteer: string | undefined;
}

/** A place in the output, which is filled when its batch is done. */
interface Slot {
  part?: EnrichedPart;
}

/** A thread that runs this very module, and answers portions in the order in which it gets them. */
class Thread {
  readonly slots: Slot[] = [];
  private readonly worker: Worker;
  private failure: unknown;
  private wake: (() => void) | undefined;

  constructor(data: ThreadData) {
    this.worker = new Worker(new URL(import.meta.url), { workerData: data })
      .on("message", (part: EnrichedPart) => {
        const slot = this.slots.shift();
        if (slot) slot.part = part;
        this.wake?.();
      })
      .on("error", (error) => {
        this.failure = error;
        this.wake?.();
      });
  }

  give(batch: Batch): Slot {
    const portion = portionOf(batch);
    const slot = {};
    this.slots.push(slot);
    this.worker.postMessage(portion, [portion.bytes.buffer]);
    return slot;
  }

  async nextAnswer(): Promise<void> {
    if (!this.failure) await new Promise<void>((resolve) => (this.wake = resolve));
    if (this.failure) throw this.failure;
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/**
 * Enriches a file on up to `threadCount` threads, and gives the parts in the file's order. The main thread reads and
 * cuts it, and works on a batch itself whenever the others have enough to do.
 */
export async function* enrichInThreads(
  source: ByteSource,
  engine: Engine,
  data: ThreadData,
  threadCount: number,
): AsyncGenerator<EnrichedPart> {
  const enrich = partEnricher(engine, data.enrichSettings);
  const threads: Thread[] = [];
  const waiting: Slot[] = [];
  async function* finishedParts(mostLeft: number): AsyncGenerator<EnrichedPart> {
    for (let [slot] = waiting; slot && (slot.part || waiting.length > mostLeft); [slot] = waiting) {
      const { part } = slot;
      if (part) {
        waiting.shift();
        yield part;
      } else await threads.find(({ slots }) => slots.includes(slot))?.nextAnswer();
    }
  }
  try {
    let bytesRead = 0;
    for await (const batch of readBatches(source, readOptionsFor(data.enrichSettings.options))) {
      bytesRead += batch.stretch.bytes.length;
      const canShare = bytesRead > BYTES_BEFORE_THREADS && canStandAlone(batch);
      while (canShare && threads.length < threadCount - 1) threads.push(new Thread(data));
      const idle = canShare ? threads.find(({ slots }) => slots.length < QUEUE_LENGTH) : undefined;
      waiting.push(idle ? idle.give(batch) : { part: enrich(batch) });
      // Lets answers in.
      if (threads.length > 0) await setImmediate();
      yield* finishedParts(MOST_PARTS_WAITING);
    }
    yield* finishedParts(0);
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

function serve({ enrichSettings, gazetteer }: ThreadData): void {
  const enrich = partEnricher(createEngine({ gazetteer }), enrichSettings);
  parentPort?.on("message", (portion: Portion) => {
    const part = enrich(readPortion(portion, enrichSettings.options));
    parentPort?.postMessage(part, [part.bytes.buffer as ArrayBuffer]);
  });
}

if (!isMainThread && workerData?.enrichSettings) serve(workerData);
