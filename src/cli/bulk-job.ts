import { type Command, InvalidArgumentError, Option } from "commander";
import { ENCODINGS, findEncoding } from "../marc/encodings/detect.js";
import { describePosition, type Position } from "../marc/read.js";
import { FormatError } from "../marc/record.js";
import type { ByteSource } from "../marc/source.js";
import type { FieldChoice } from "../records/existing-codes.js";
import { REPORT_FORMATS, type ReportFormat } from "../records/report.js";
import type { Flavour } from "../records/subjects.js";
import { UsageError } from "./errors.js";
import { fieldsOption, flavourOption } from "./field-options.js";
import { openInput } from "./input-file.js";
import { isSameFile, OutputFile } from "./output-file.js";
import { Progress } from "./progress.js";
import { garbageWatch, tuneForBulk } from "./runtime-tuning.js";
import { print, printable } from "./terminal.js";

/** The options that `enrich` and `audit` share. */
export interface BulkOptions {
  readonly output?: string;
  readonly report?: string;
  readonly reportFormat?: ReportFormat;
  readonly fields?: FieldChoice[];
  readonly flavour?: Flavour;
  readonly encoding?: string;
  readonly subjectColumn?: string[];
  readonly changedOnly?: boolean;
  readonly quiet?: boolean;
  readonly gazetteer?: string;
}

/** What a stretch of the input adds to the output, the report and the messages. */
export interface Part {
  readonly bytes: Uint8Array;
  readonly records: number;
  readonly report: string;
  readonly notes: string;
}

/** One pass over a file of records. */
export interface BulkJob {
  run(source: ByteSource): AsyncIterable<Part>;
  readonly reportHead: string;
  readonly notesGoTo: "stdout" | "stderr";
}

export function reportFormatOf({ report, reportFormat }: BulkOptions): ReportFormat | undefined {
  if (report === undefined) return undefined;
  return reportFormat ?? (/\.(?:jsonl?|ndjson)(?:\.gz)?$/i.test(report) ? "jsonl" : "csv");
}

function parseEncoding(name: string): string {
  if (findEncoding(name)) return name;
  throw new InvalidArgumentError(`Use one of ${ENCODINGS.map((encoding) => encoding.name).join(", ")}.`);
}

export function addBulkOptions(command: Command): Command {
  return command
    .addOption(fieldsOption())
    .option("--changed-only", "write only the records that change")
    .option("--report <file>", "write a report: CSV for Excel, or JSON lines if the name ends in .jsonl or .json")
    .addOption(new Option("--report-format <format>", "the report's format, whatever its name").choices(REPORT_FORMATS))
    .addOption(flavourOption())
    .option(
      "--encoding <name>",
      "the encoding of text that is not UTF-8: marc-8, iso-5426, windows-1250…",
      parseEncoding,
    )
    .option(
      "--subject-column <header>",
      "a CSV or TSV column that holds headings; may be repeated",
      (header: string, headers: string[] = []) => [...headers, header],
    )
    .option("-q, --quiet", "print no progress and no summary");
}

/** Names a record for someone who must find it: `record 3, byte 4018, 001 ocm123`. */
export function recordName(position: Position, id: string): string {
  return printable(describePosition(position) + (id ? `, 001 ${id}` : ""));
}

/** Refuses every combination of paths under which something would be lost. */
function checkPaths(input: string, { output, report, changedOnly, gazetteer }: BulkOptions): void {
  if (output === "" || report === "") throw new UsageError("A file name is empty.");
  if (report === "-" && output === "-")
    throw new UsageError("The records and the report cannot both go to standard output.");
  for (const other of [input, output, gazetteer]) {
    if (report && other && isSameFile(report, other)) throw new UsageError(`The report would overwrite ${other}.`);
  }
  if (output && gazetteer && isSameFile(output, gazetteer))
    throw new UsageError(`The output would overwrite ${gazetteer}.`);
  if (output && changedOnly && isSameFile(output, input)) {
    throw new UsageError(
      `With --changed-only, writing over ${input} would lose its other records. Name another output.`,
    );
  }
}

/** Runs a job from `path` to the output and the report, which appear only if it gets to the end. */
export async function runBulkJob(path: string, options: BulkOptions, job: BulkJob): Promise<void> {
  checkPaths(path, options);
  tuneForBulk();
  const watchGarbage = garbageWatch();
  const input = await openInput(path);
  const progress = new Progress(options.quiet ? undefined : process.stderr);
  const files: OutputFile[] = [];
  const open = (name: string | undefined, isGzipped?: boolean): OutputFile | undefined => {
    if (name !== undefined) files.push(new OutputFile(name, isGzipped));
    return name === undefined ? undefined : files.at(-1);
  };
  try {
    const reportFile = open(options.report);
    const output = open(options.output, (input.wasGzipped && isSameFile(path, options.output ?? "-")) || undefined);
    // With no file at stake, a reader such as `head` may end the run.
    const notesFile = job.notesGoTo === "stdout" && files.length > 0 ? open("-") : undefined;
    let head = job.reportHead;
    let records = 0;
    for await (const { bytes, report, notes, records: more } of job.run(input.chunks)) {
      await output?.write(bytes);
      await reportFile?.write(head + report);
      head = "";
      if (notes) progress.clear();
      if (notesFile) await notesFile.write(notes);
      else if (notes && job.notesGoTo === "stdout") await print(notes);
      else if (notes) process.stderr.write(notes);
      records += more;
      watchGarbage();
      progress.update(records, input.share());
    }
    for (const file of files) await file.close();
    for (const file of files) file.publish();
  } catch (error) {
    for (const file of files) file.discard();
    throw error instanceof FormatError ? new UsageError(`Cannot read ${input.name}: ${error.message}.`) : error;
  } finally {
    progress.clear();
    await input.chunks.return();
  }
}
