// The program of a thread that has an engine, and answers questions in the order in which it gets them.
import { parentPort, workerData } from "node:worker_threads";
import { createEngine } from "../../ranker/engine.js";
import { garbageWatch } from "../runtime-tuning.js";
import { packAnswer } from "./answers.js";
import { type PackedQuestions, QuestionReader } from "./questions.js";

export interface EngineSettings {
  readonly gazetteer: string | undefined;
  readonly maxCodes: number | undefined;
  readonly brief: boolean;
}

const { gazetteer, maxCodes, brief }: EngineSettings = workerData;
const engine = createEngine({ gazetteer });
const watchGarbage = garbageWatch();
const reader = new QuestionReader();

parentPort?.on("message", (packed: PackedQuestions) => {
  const questions = reader.unpack(packed);
  const readings = questions.map(({ headings, flavour }) => headings.map((heading) => engine.read(heading, flavour)));
  let lacksTitle = false;
  const noTitle = (): string => {
    lacksTitle = true;
    return "";
  };
  const answers = questions.map(({ title }, at) => {
    lacksTitle = false;
    const suggestion = engine.conclude(readings[at] ?? [], { title: title ?? noTitle, maxCodes });
    return packAnswer({ suggestion, lacksTitle }, brief);
  });
  parentPort?.postMessage(answers);
  watchGarbage();
});
