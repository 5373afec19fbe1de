import type { ByteString } from "../../marc/bytes.js";
import { plainBytes } from "../../marc/formats/iso2709-record.js";
import type { RegularRecord } from "../../marc/formats/iso2709-regular.js";
import type { Shortcut } from "../../marc/formats/iso2709-run.js";
import type { Engine } from "../../ranker/engine.js";
import type { Suggestion } from "../../ranker/suggestion.js";
import { areaFields } from "../area-fields.js";
import { type EnrichOptions, NOTHING, type Outcome, statusOf } from "../enrich.js";
import { codesIn } from "../existing-codes.js";
import type { Summary } from "../summary.js";
import { CodeMemo } from "./codes.js";

const AREA_TAG = 43;
const TITLE_TAG = 245;
const AUTHORITY = "z";

interface Settled extends Pick<Outcome, "status" | "suggestion"> {
  /** The new 043, or "" for none; nothing if it cannot be written without knowing the record's encoding. */
  readonly data: ByteString | undefined;
}

const CODED: Settled = { status: "already coded", suggestion: NOTHING, data: "" };

/** Whether the options ask for no more than one 043 and the summary. */
function suits({ brief, fields, flavour, uri, provenance }: EnrichOptions): boolean {
  return brief === true && !fields?.includes("052") && flavour !== "unimarc" && !uri && !provenance;
}

/**
 * Does for the MARC 21 bibliographic records of an ISO 2709 file what `enrichEditor` does, several times as fast, and
 * counts them in the summary. It leaves to the editor those whose codes are to be changed. Nothing for other options.
 */
export function enrichShortcut(engine: Engine, options: EnrichOptions, summary: Summary): Shortcut | undefined {
  if (!suits(options)) return undefined;
  const { existing = "keep", maxCodes, changedOnly = false } = options;
  const settledBy = (suggestion: Suggestion): Settled => {
    const [field] = areaFields(suggestion, engine.gazetteer, options);
    const { unresolved } = suggestion;
    return {
      status: statusOf(field !== undefined, false, suggestion),
      suggestion: unresolved.length > 0 ? { ...NOTHING, unresolved } : NOTHING,
      data: field ? plainBytes(field) : "",
    };
  };
  let memo: CodeMemo<Settled> | undefined;
  const decide = (record: RegularRecord): Settled | undefined => {
    const area = record.indexOf(AREA_TAG);
    const title = record.indexOf(TITLE_TAG);
    if (title < 0 || record.type === AUTHORITY) return undefined;
    if (area >= 0) return existing === "keep" && codesIn(record.field(area)).length > 0 ? CODED : undefined;
    memo ??= new CodeMemo(engine, maxCodes, settledBy);
    return memo.resultFor(record, title);
  };
  return {
    tag: AREA_TAG,
    changedOnly,
    settle(record) {
      const settled = decide(record);
      if (settled?.data !== undefined) summary.add(settled);
      return settled?.data;
    },
  };
}
