import { Buffers } from "../../marc/buffers.js";
import { readBatches } from "../../marc/read.js";
import { Rewriter } from "../../marc/rewrite.js";
import type { ByteSource } from "../../marc/source.js";
import type { Engine } from "../../ranker/engine.js";
import { type Adviser, adviserFor } from "../../records/advice.js";
import { enrichEditor, readOptionsFor } from "../../records/enrich.js";
import { enrichShortcut } from "../../records/memo/shortcut.js";
import type { Part } from "../bulk-job.js";
import { type EnrichSettings, partEnricher } from "../enrich-parts.js";
import { EngineThread } from "./engine-thread.js";

/** Fewer records are done before another thread has warmed up. */
const RECORDS_BEFORE_THREADS = 1000;
/** How many batches a thread is given ahead, so that it never waits for the main one. */
const QUEUE_LENGTH = 8;

export interface ThreadSettings extends EnrichSettings {
  readonly gazetteer: string | undefined;
  /** The main one included. */
  readonly threads: number;
}

/**
 * Enriches a file, and gives the parts in its order. A part's bytes are used again once two more have been asked for.
 * The main thread reads, cuts and writes the records, and takes the shortcut where there is one. Once many other
 * records have needed the engine, it leaves their headings to the other threads, so that the two compile different code.
 */
export async function* enrichInThreads(
  source: ByteSource,
  engine: Engine,
  settings: ThreadSettings,
): AsyncGenerator<Part> {
  const { options, gazetteer, summary } = settings;
  const { maxCodes, brief = false } = options;
  const others = options.fields?.includes("052") ? 0 : settings.threads - 1;
  const threads: EngineThread[] = [];
  const ownAdviser = adviserFor(engine, maxCodes);
  let thread: EngineThread | undefined;
  let advised = 0;
  const adviser: Adviser = (record, flavour) => {
    advised++;
    return (thread?.adviser ?? ownAdviser)(record, flavour);
  };
  const buffers = new Buffers();
  const begin = partEnricher(
    new Rewriter(enrichEditor(engine, options, adviser), options.changedOnly, buffers),
    settings,
  );
  const waiting: { readonly answered: Promise<void> | undefined; readonly finish: () => Part }[] = [];
  let written: Uint8Array | undefined;
  async function* finishedParts(mostLeft: number): AsyncGenerator<Part> {
    for (const { answered, finish } of waiting.splice(0, waiting.length - mostLeft)) {
      await answered;
      const part = finish();
      yield part;
      if (written) buffers.giveBack(written);
      written = part.bytes;
    }
  }
  try {
    let turn = 0;
    const shortcut = enrichShortcut(engine, options, summary);
    for await (const batch of readBatches(source, readOptionsFor(options), { shortcut, buffers })) {
      while (advised > RECORDS_BEFORE_THREADS && threads.length < others) {
        threads.push(new EngineThread(engine.gazetteer, { gazetteer, maxCodes, brief }));
      }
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
