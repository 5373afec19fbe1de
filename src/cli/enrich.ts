import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { EXISTING_MODES, type ExistingMode } from "../records/recode.js";
import { enrichReport } from "../records/report.js";
import { STATUSES, Summary } from "../records/summary.js";
import { addBulkOptions, type BulkOptions, reportFormatOf, runBulkJob } from "./bulk-job.js";
import { UsageError } from "./errors.js";
import { addFieldOptions, areaFieldOptions, type FieldOptions } from "./field-options.js";
import { engineFor, gazetteerText, positiveInteger } from "./options.js";
import { counted } from "./progress.js";
import { favourMainThread } from "./runtime-tuning.js";
import { printable } from "./terminal.js";
import { enrichInThreads } from "./threads/enrich.js";

interface Options extends BulkOptions, FieldOptions {
  readonly existing?: ExistingMode;
  readonly dryRun?: boolean;
  readonly threads?: number;
}

/** One for the records and one for the engine. A second engine would repeat much of the first one's work. */
const DEFAULT_THREADS = 2;
const MOST_THREADS = 16;
const PLACES_SHOWN = 10;

const EXAMPLES = `
Reads ISO 2709, MARCXML, MarcEdit .mrk, MARC-in-JSON, Aleph sequential, CSV and TSV, gzipped or not,
and writes the same format. A damaged record is copied as it is, and the exit status is then 1.

Examples:
  marc-gac enrich export.mrc -o enriched.mrc
  marc-gac enrich export.mrc --dry-run --report review.csv
  marc-gac enrich export.xml.gz -o changed.xml --changed-only --existing merge
  marc-gac enrich maps.mrk -o enriched.mrk --fields 043,052 --provenance`;

/** Equal counts go by name, since the order in which records are counted depends on the threads. */
function commonestPlaces(summary: Summary): [place: string, records: number][] {
  const places = summary.unknownPlaces(Number.POSITIVE_INFINITY);
  return places.sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).slice(0, PLACES_SHOWN);
}

function describe(summary: Summary, { dryRun }: Options): string {
  const row = (count: number, label: string): string => `${counted(count).padStart(10)}  ${printable(label)}`;
  const places = commonestPlaces(summary).map(([place, count]) => row(count, place));
  const lines = [
    row(summary.read, "read"),
    ...STATUSES.map((status) => row(summary.counts[status], status)),
    ...(places.length > 0 ? ["", "Commonest unknown places:", ...places] : []),
    ...(dryRun ? ["", "Dry run: no records were written."] : []),
  ];
  return `${lines.join("\n")}\n`;
}

async function run(input: string, options: Options): Promise<void> {
  const { dryRun } = options;
  if (options.output === undefined && !dryRun) {
    throw new UsageError("Say where the records go with -o FILE (-o - for standard output), or use --dry-run.");
  }
  const fieldOptions = areaFieldOptions(options);
  const gazetteer = await gazetteerText(options);
  const engine = await engineFor(options, gazetteer);
  const reportFormat = reportFormatOf(options);
  const enrichSettings = {
    options: { ...fieldOptions, subjectColumns: options.subjectColumn, brief: reportFormat === undefined },
    reportFormat,
    fateOfDamaged: options.changedOnly || dryRun ? "Skipped" : "Copied unchanged:",
  };
  const threads = Math.min(options.threads ?? DEFAULT_THREADS, options.threads ? MOST_THREADS : availableParallelism());
  if (threads > 1) favourMainThread();
  const summary = new Summary();
  await runBulkJob(input, dryRun ? { ...options, output: undefined } : options, {
    reportHead: reportFormat ? enrichReport(reportFormat).head : "",
    notesGoTo: "stderr",
    run: (source) => enrichInThreads(source, engine, { ...enrichSettings, gazetteer, threads, summary }),
  });
  if (!options.quiet) process.stderr.write(describe(summary, options));
  if (summary.counts.damaged > 0) process.exitCode = 1;
}

export function register(program: Command): void {
  const command = program
    .command("enrich")
    .description("add geographic area codes to a file of records")
    .argument("<in>", "the file of records, or - for standard input")
    .option("-o, --output <out>", "where to write them, or - for standard output; gzipped if the name ends in .gz")
    .option("--dry-run", "write no records; the summary and the report say what would happen")
    .addOption(
      new Option("--existing <mode>", "what to do with codes that are there").choices(EXISTING_MODES).default("keep"),
    )
    .option("--threads <n>", "how many threads share a large file (default: 2)", positiveInteger);
  addBulkOptions(addFieldOptions(command)).addHelpText("after", EXAMPLES).action(run);
}
