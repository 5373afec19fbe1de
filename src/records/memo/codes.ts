import type { Heading } from "../../heading/heading.js";
import { mayNamePlace } from "../../heading/title.js";
import { Fingerprint } from "../../marc/fingerprint.js";
import type { RegularRecord } from "../../marc/formats/iso2709-regular.js";
import { conclude } from "../../ranker/conclude.js";
import type { Engine, Reading, RecordOptions } from "../../ranker/engine.js";
import { type NameTest, nameTest } from "../../ranker/restated.js";
import { Skimmer } from "../../ranker/skimmer.js";
import type { Suggestion } from "../../ranker/suggestion.js";
import { SUBJECT_TAGS, titleIn } from "../subjects.js";
import { BLANK, Gists } from "./gists.js";
import { HeadingMemo } from "./headings.js";
import { NumberTable, Register, UNKNOWN } from "./table.js";

const IS_SUBJECT = Uint8Array.from({ length: 1000 }, (_, tag) => Number(SUBJECT_TAGS.marc21.has(String(tag))));
const NO_NAME: NameTest = () => false;

/** What follows from some gists, unless the rules asked for words, which gists do not have. */
interface Verdict<Result> {
  readonly result: Result;
  readonly needsTitle: boolean;
  readonly needsNames: boolean;
}

/**
 * Gives the codes, confidences and unknown places that the engine gives a MARC 21 bibliographic record, but not its
 * reasons. Most records are decided by look-ups alone: from fields to their gists, and from those to a verdict.
 */
export class CodeMemo<Result> {
  private readonly skimmer: Skimmer;
  private readonly gists = new Gists();
  private readonly headings: HeadingMemo;
  private readonly records = new NumberTable(8192);
  private readonly verdicts = new Register<Verdict<Result>>(16_384);
  private readonly key = new Fingerprint();
  private readonly verdictKey = new Fingerprint();

  /** What `resultOf` makes of a suggestion is remembered in its place. */
  constructor(
    private readonly engine: Engine,
    private readonly maxCodes: number | undefined,
    private readonly resultOf: (suggestion: Suggestion) => Result,
  ) {
    this.skimmer = new Skimmer(engine);
    this.headings = new HeadingMemo(this.skimmer, this.gists);
  }

  /** `titleIndex` is the position of the record's 245. */
  resultFor(record: RegularRecord, titleIndex: number): Result {
    const { gists, headings, records, verdicts, key } = this;
    if (gists.isFull || verdicts.isFull) for (const memory of [gists, headings, records, verdicts]) memory.clear();
    const marks = this.marksOf(record);
    key.start(0);
    for (const mark of marks) key.add(mark);
    let number = records.get(key);
    if (number === UNKNOWN) {
      number = this.verdictOn(marks);
      records.set(key, number);
    }
    const { result, needsTitle, needsNames } = verdicts.at(number);
    if (needsNames)
      return this.resultByNames(record, titleIndex) ?? this.resultByTitle(record, titleIndex, marks) ?? result;
    return (needsTitle && this.resultByTitle(record, titleIndex, marks)) || result;
  }

  /** The gists of a record, doubled, and plus one for LCSH. One that comes again changes no code, and is left out. */
  private marksOf(record: RegularRecord): number[] {
    const { headings } = this;
    const marks: number[] = [];
    for (let index = 0; index < record.count; index++) {
      if (IS_SUBJECT[record.tags[index] as number] === 0) continue;
      record.printField(index, headings.field);
      const gist = headings.gist();
      if (gist === BLANK) continue;
      const mark = 2 * gist + Number(headings.isLcsh());
      if (!marks.includes(mark)) marks.push(mark);
    }
    return marks;
  }

  private verdictOn(marks: readonly number[]): number {
    let needsTitle = false;
    let needsNames = false;
    const title = (): string => {
      needsTitle = true;
      return "";
    };
    const suggestion = this.conclude(this.readingsOf(marks), title, () => {
      needsNames = true;
      return false;
    });
    const key = this.verdictKey;
    key.start(4 * suggestion.codes.length + 2 * Number(needsTitle) + Number(needsNames));
    for (const { code, confidence, local } of suggestion.codes) {
      key.addText(code);
      key.addText(confidence);
      key.addText(local ? JSON.stringify(local) : "");
    }
    for (const { text } of suggestion.unresolved) key.addText(text);
    return this.verdicts.numberOf(key, () => ({ result: this.resultOf(suggestion), needsTitle, needsNames }));
  }

  /** Nothing if the title names no place. */
  private resultByTitle(record: RegularRecord, titleIndex: number, marks: readonly number[]): Result | undefined {
    const title = titleIn(record.field(titleIndex), "marc21");
    if (!mayNamePlace(this.engine.gazetteer, title)) return undefined;
    return this.resultOf(this.conclude(this.readingsOf(marks), title, NO_NAME));
  }

  /** Whether another heading only restates one of LCSH may turn on the words of both. Nothing if there is no LCSH. */
  private resultByNames(record: RegularRecord, titleIndex: number): Result | undefined {
    const { headings, skimmer } = this;
    const lcsh: Heading[] = [];
    const readings: Reading[] = [];
    for (let index = 0; index < record.count; index++) {
      if (IS_SUBJECT[record.tags[index] as number] === 0) continue;
      record.printField(index, headings.field);
      const gist = headings.gist();
      if (headings.isLcsh()) {
        lcsh.push(skimmer.parse(headings.words()));
        if (gist !== BLANK) readings.push(this.gists.reading(gist, true));
      } else if (gist !== BLANK) readings.push(skimmer.read(record.field(index)));
    }
    if (lcsh.length === 0) return undefined;
    return this.resultOf(this.conclude(readings, () => titleIn(record.field(titleIndex), "marc21"), nameTest(lcsh)));
  }

  private readingsOf(marks: readonly number[]): Reading[] {
    return marks.map((mark) => this.gists.reading(mark >> 1, (mark & 1) === 1));
  }

  private conclude(readings: readonly Reading[], title: RecordOptions["title"], hasName: NameTest): Suggestion {
    return conclude(this.engine.gazetteer, readings, { title, maxCodes: this.maxCodes }, hasName);
  }
}
