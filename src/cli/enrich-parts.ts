import type { Batch } from "../marc/read.js";
import type { Rewriter } from "../marc/rewrite.js";
import type { EnrichOptions, Outcome } from "../records/enrich.js";
import { enrichReport, type ReportFormat } from "../records/report.js";
import type { Summary } from "../records/summary.js";
import { type Part, recordName } from "./bulk-job.js";
import { printable } from "./terminal.js";

export interface EnrichSettings {
  readonly options: EnrichOptions;
  readonly reportFormat: ReportFormat | undefined;
  /** The words that open the message about a damaged record. */
  readonly fateOfDamaged: string;
  /** Where the records are counted. */
  readonly summary: Summary;
}

/** Gives the function that begins on a batch, and that in turn gives the one that finishes it as bytes and text. */
export function partEnricher(rewriter: Rewriter<Outcome>, settings: EnrichSettings): (batch: Batch) => () => Part {
  const { reportFormat, fateOfDamaged, summary } = settings;
  const report = reportFormat && enrichReport(reportFormat);
  const note = ({ position, id, problem }: Outcome): string =>
    problem ? `${fateOfDamaged} ${recordName(position, id)}: ${printable(problem)}.\n` : "";
  let counted = 0;
  return (batch) => {
    const finish = rewriter.begin(batch);
    return () => {
      const { bytes, results } = finish();
      for (const outcome of results) summary.add(outcome);
      const records = summary.read - counted;
      counted = summary.read;
      return {
        bytes,
        records,
        report: report ? results.map(report.lines).join("") : "",
        notes: results.map(note).join(""),
      };
    };
  };
}
