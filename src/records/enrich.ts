import { unpadCode } from "../gazetteer/code.js";
import { joinBytes } from "../marc/bytes.js";
import type { Position } from "../marc/read.js";
import { type Change, idOf, type MarcRecord, valuesOf } from "../marc/record.js";
import { type Edited, type Editor, type RewriteOptions, type Rewritten, rewrite } from "../marc/rewrite.js";
import type { ByteSource } from "../marc/source.js";
import type { Engine } from "../ranker/engine.js";
import type { Suggestion } from "../ranker/suggestion.js";
import { type Adviser, adviserFor } from "./advice.js";
import { type AreaFieldOptions, codesToWrite } from "./area-fields.js";
import { classificationFields } from "./classification/index.js";
import { codeColumns, existingCodes, type FieldChoice } from "./existing-codes.js";
import { dropStaleProvenance, markGenerated } from "./provenance.js";
import { type ExistingMode, NO_CHANGE, reclassify, recode } from "./recode.js";
import { flavourOf, labelOf } from "./subjects.js";
import { type Status, Summary } from "./summary.js";

export interface EnrichOptions extends AreaFieldOptions, Omit<RewriteOptions, "columns"> {
  /** `keep` if absent. */
  readonly existing?: ExistingMode;
  /** `["043"]` if absent. */
  readonly fields?: readonly FieldChoice[];
  /** Leave titles, 001s and suggestions for records that are kept out of the outcomes, which is faster. */
  readonly brief?: boolean;
}

/** What became of one record. */
export interface Outcome {
  readonly position: Position;
  readonly id: string;
  readonly title: string;
  readonly status: Status;
  /** The codes that it came with. */
  readonly existing: readonly string[];
  /** The suggested codes that are confident enough to be written. */
  readonly codes: readonly string[];
  /** The codes and class numbers that it gained. */
  readonly added: readonly string[];
  readonly suggestion: Suggestion;
  /** Why a damaged record was copied as it is. */
  readonly problem?: string;
}

const DEFAULT_FIELDS: readonly FieldChoice[] = ["043"];
export const NOTHING: Suggestion = { codes: [], withheld: [], unresolved: [] };

function gains({ added, replaced }: Change, existing: readonly string[]): string[] {
  const had = existing.map(unpadCode);
  return [...added, ...replaced.values()]
    .flatMap((field) => (field && field.tag !== "883" ? valuesOf(field, "a") : []))
    .filter((code) => !had.includes(unpadCode(code)));
}

export function statusOf(isChanged: boolean, isCoded: boolean, { codes, unresolved }: Suggestion): Status {
  if (isChanged) return "enriched";
  if (isCoded) return "already coded";
  return codes.length + unresolved.length > 0 ? "to review" : "nothing geographic";
}

/** Decides what one record gains. Throws a RecordError if a heading is over the limit. */
export function enrichRecord(
  record: MarcRecord,
  engine: Engine,
  options: EnrichOptions = {},
  position: Position = { number: 1 },
): { result: Outcome; change?: Change } {
  return begin(record, engine, options, position, adviserFor(engine, options.maxCodes))();
}

/** Hands a record to the adviser if need be, and gives the function that decides the rest. */
function begin(
  record: MarcRecord,
  engine: Engine,
  options: EnrichOptions,
  position: Position,
  adviser: Adviser,
): () => Edited<Outcome> {
  const { fields = DEFAULT_FIELDS, existing: mode = "keep", brief } = options;
  const flavour = options.flavour ?? flavourOf(record);
  const existing = existingCodes(record, flavour);
  const hasClass = fields.includes("052") && record.tags.includes("052");
  const isForCodes = fields.includes("043");
  const wantsCodes = isForCodes && (mode !== "keep" || existing.length === 0);
  const wantsClass = fields.includes("052") && flavour === "marc21" && (mode !== "keep" || !hasClass);

  const advise = wantsCodes || wantsClass || !brief ? adviser(record, flavour) : undefined;
  return () => {
    let suggestion = NOTHING;
    let codes: string[] = [];
    let change = NO_CHANGE;
    if (advise) {
      const advice = advise();
      suggestion = advice.suggestion;
      const written = codesToWrite(suggestion, options);
      codes = written.map(({ code }) => code);
      if (wantsCodes) change = recode(record, written, engine.gazetteer, flavour, options);
      if (wantsClass) change = reclassify(record, classificationFields(engine, advice.readings, record), mode, change);
      change = dropStaleProvenance(record, change);
      // Neither UNIMARC nor a spreadsheet row has a place for an 883.
      const takesLinks = flavour === "marc21" && !record.headings;
      if (options.provenance && takesLinks) change = markGenerated(record, change, options.provenance);
    }

    const isChanged = change.added.length + change.replaced.size > 0;
    const result = {
      position,
      id: brief ? "" : idOf(record),
      title: brief ? "" : labelOf(record, flavour),
      status: statusOf(isChanged, isForCodes ? existing.length > 0 : hasClass, suggestion),
      existing,
      codes,
      added: isChanged && !brief ? gains(change, existing) : [],
      suggestion,
    };
    return isChanged ? { result, change } : { result };
  };
}

function damagedOutcome(position: Position, id: string, problem: string): Outcome {
  return {
    position,
    id,
    title: "",
    status: "damaged",
    existing: [],
    codes: [],
    added: [],
    suggestion: NOTHING,
    problem,
  };
}

export function enrichEditor(
  engine: Engine,
  options: EnrichOptions,
  adviser: Adviser = adviserFor(engine, options.maxCodes),
): Editor<Outcome> {
  return { edit: (record, position) => begin(record, engine, options, position, adviser), damaged: damagedOutcome };
}

/** The options, with the columns that a spreadsheet needs for the fields that are asked for. */
export function readOptionsFor(options: EnrichOptions): RewriteOptions {
  return { ...options, columns: codeColumns(options.fields ?? DEFAULT_FIELDS, options.flavour) };
}

/**
 * Enriches a file of any supported format, a part at a time. The parts' bytes, joined, are the output, which is
 * unpacked if the input was gzipped. Throws a FormatError if the input as a whole cannot be read.
 */
export function enrichStream(
  source: ByteSource,
  engine: Engine,
  options: EnrichOptions = {},
): AsyncGenerator<Rewritten<Outcome>> {
  return rewrite(source, enrichEditor(engine, options), readOptionsFor(options));
}

/** Enriches a file that fits in memory. */
export async function enrich(
  source: ByteSource,
  engine: Engine,
  options: EnrichOptions = {},
): Promise<{ bytes: Uint8Array; outcomes: Outcome[]; summary: Summary }> {
  const parts: Uint8Array[] = [];
  const outcomes: Outcome[] = [];
  const summary = new Summary();
  for await (const { bytes, results } of enrichStream(source, engine, options)) {
    parts.push(bytes);
    for (const outcome of results) {
      outcomes.push(outcome);
      summary.add(outcome);
    }
  }
  return { bytes: joinBytes(parts), outcomes, summary };
}
