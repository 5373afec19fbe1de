import { Worker } from "node:worker_threads";
import type { Gazetteer } from "../../gazetteer/gazetteer.js";
import { placesInTitle } from "../../heading/title.js";
import { type MarcRecord, RecordError } from "../../marc/record.js";
import type { Adviser } from "../../records/advice.js";
import { type Flavour, subjectsOf, titleOf } from "../../records/subjects.js";
import { type Answer, unpackAnswer } from "./answers.js";
import type { EngineSettings } from "./engine-worker.js";
import { QuestionWriter } from "./questions.js";

const NO_READINGS: readonly never[] = [];
/** As in Node 20. Node 24 would take four times as much. */
const LIMITS = { maxYoungGenerationSizeMb: 48 };

/** A record that waits for its answer. Its headings are not kept, since all that waits is work for the collector. */
interface Case {
  readonly record: MarcRecord;
  readonly flavour: Flavour;
  answer: Answer | RecordError | undefined;
}

/** An engine in another thread. It gives no readings, and so no 052s. */
export class EngineThread {
  private readonly worker: Worker;
  private readonly writer = new QuestionWriter();
  private readonly awaited: { resolve(answers: string[]): void; reject(error: unknown): void }[] = [];
  private failure: unknown;
  private cases: Case[] = [];

  constructor(
    private readonly gazetteer: Gazetteer,
    settings: EngineSettings,
  ) {
    this.worker = new Worker(new URL("engine-worker.js", import.meta.url), {
      workerData: settings,
      resourceLimits: LIMITS,
    })
      .on("message", (answers: string[]) => this.awaited.shift()?.resolve(answers))
      .on("error", (error) => {
        this.failure = error;
        for (const { reject } of this.awaited.splice(0)) reject(error);
      });
  }

  /** Its advice is ready once a later call of `answerAll` has ended. */
  readonly adviser: Adviser = (record, flavour) => {
    const asked: Case = { record, flavour, answer: undefined };
    this.put(asked, undefined);
    return () => {
      if (!asked.answer || asked.answer instanceof RecordError)
        throw asked.answer ?? new Error("The engine has not answered.");
      return { suggestion: asked.answer.suggestion, readings: NO_READINGS };
    };
  };

  /** Few titles count, so the records go without them, and those few go a second time. */
  async answerAll(): Promise<void> {
    for (const asked of await this.ask()) {
      try {
        const title =
          !(asked.answer instanceof RecordError) && asked.answer?.lacksTitle && titleOf(asked.record, asked.flavour);
        if (title && placesInTitle(this.gazetteer, title).length > 0) this.put(asked, title);
      } catch (error) {
        if (!(error instanceof RecordError)) throw error;
        asked.answer = error;
      }
    }
    await this.ask();
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  private put(asked: Case, title: string | undefined): void {
    const { record, flavour } = asked;
    this.writer.add({ flavour, headings: subjectsOf(record, flavour, this.writer.pool).headings, title });
    this.cases.push(asked);
  }

  /** Sends the cases that have been put, and gives them back with their answers. */
  private async ask(): Promise<readonly Case[]> {
    const { cases } = this;
    if (this.failure) throw this.failure;
    if (cases.length === 0) return [];
    this.cases = [];
    this.worker.postMessage(this.writer.take());
    const answers = await new Promise<string[]>((resolve, reject) => this.awaited.push({ resolve, reject }));
    cases.forEach((asked, at) => {
      asked.answer = unpackAnswer(answers[at] ?? "");
    });
    return cases;
  }
}
