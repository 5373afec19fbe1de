import { readBatches } from "../../marc/read.js";
import type { ByteSource } from "../../marc/source.js";
import type { Engine } from "../../ranker/engine.js";
import { adviserFor } from "../../records/advice.js";
import { readOptionsFor } from "../../records/enrich.js";
import { type EnrichedPart, type EnrichSettings, partEnricher } from "../enrich-parts.js";
import { EngineThread } from "./engine-thread.js";

/** A smaller file is done before another thread has warmed up. */
const BYTES_BEFORE_THREADS = 4 * 1024 * 1024;
/** How many batches a thread is given ahead, so that it never waits for the main one. */
const QUEUE_LENGTH = 8;

export interface ThreadSettings extends EnrichSettings {
  readonly gazetteer: string | undefined;
  /** The main one included. */
  readonly threads: number;
  /** The size of the input, or 0 if that is not known. */
  readonly size: number;
}

/**
 * Enriches a file, and gives the parts in its order. The main thread reads, cuts and writes the records. For a large
 * file it leaves the headings to the other threads, so that the two compile different code.
 */
export async function* enrichInThreads(
  source: ByteSource,
  engine: Engine,
  settings: ThreadSettings,
): AsyncGenerator<EnrichedPart> {
  const { options, gazetteer, size } = settings;
  const { maxCodes, brief = false } = options;
  const others = options.fields?.includes("052") ? 0 : settings.threads - 1;
  const threads: EngineThread[] = [];
  const startThreads = (bytes: number): void => {
    while (bytes > BYTES_BEFORE_THREADS && threads.length < others) {
      threads.push(new EngineThread(engine.gazetteer, { gazetteer, maxCodes, brief }));
    }
  };
  const ownAdviser = adviserFor(engine, maxCodes);
  let thread: EngineThread | undefined;
  const begin = partEnricher(engine, settings, (record, flavour) => (thread?.adviser ?? ownAdviser)(record, flavour));
  const waiting: { readonly answered: Promise<void> | undefined; readonly finish: () => EnrichedPart }[] = [];
  async function* finishedParts(mostLeft: number): AsyncGenerator<EnrichedPart> {
    for (const { answered, finish } of waiting.splice(0, waiting.length - mostLeft)) {
      await answered;
      yield finish();
    }
  }
  try {
    let bytesRead = 0;
    let turn = 0;
    startThreads(size);
    for await (const batch of readBatches(source, readOptionsFor(options))) {
      bytesRead += batch.stretch.bytes.length;
      startThreads(bytesRead);
      thread = threads[turn++ % (threads.length || 1)];
      const finish = begin(batch);
      const answered = thread?.answerAll();
      // A failure is thrown when its batch's turn comes.
      answered?.catch(() => undefined);
      waiting.push({ answered, finish });
      yield* finishedParts(threads.length * QUEUE_LENGTH);
    }
    yield* finishedParts(0);
  } finally {
    await Promise.all(threads.map((one) => one.stop()));
  }
}
