import type { Batch } from "../marc/read.js";
import { Rewriter } from "../marc/rewrite.js";
import type { Engine } from "../ranker/engine.js";
import type { Adviser } from "../records/advice.js";
import { type EnrichOptions, enrichEditor, type Outcome } from "../records/enrich.js";
import { enrichReport, type ReportFormat } from "../records/report.js";
import { Summary, type Tally } from "../records/summary.js";
import { type Part, recordName } from "./bulk-job.js";
import { printable } from "./terminal.js";

export interface EnrichSettings {
  readonly options: EnrichOptions;
  readonly reportFormat: ReportFormat | undefined;
  /** The words that open the message about a damaged record. */
  readonly fateOfDamaged: string;
}

export interface EnrichedPart extends Part {
  readonly tally: Tally;
}

/** Gives the function that begins on a batch, and that in turn gives the one that finishes it as text and counts. */
export function partEnricher(
  engine: Engine,
  settings: EnrichSettings,
  adviser: Adviser,
): (batch: Batch) => () => EnrichedPart {
  const { options, reportFormat, fateOfDamaged } = settings;
  const rewriter = new Rewriter(enrichEditor(engine, options, adviser), options.changedOnly);
  const report = reportFormat && enrichReport(reportFormat);
  const note = ({ position, id, problem }: Outcome): string =>
    problem ? `${fateOfDamaged} ${recordName(position, id)}: ${printable(problem)}.\n` : "";
  return (batch) => {
    const finish = rewriter.begin(batch);
    return () => {
      const { bytes, results } = finish();
      const summary = new Summary();
      for (const outcome of results) summary.add(outcome);
      return {
        bytes,
        records: results.length,
        report: report ? results.map(report.lines).join("") : "",
        notes: results.map(note).join(""),
        tally: summary.tally(),
      };
    };
  };
}
