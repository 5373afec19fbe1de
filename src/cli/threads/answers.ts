// Suggestions on their way back from another thread, each as one string.
import { Cache } from "../../gazetteer/cache.js";
import type { SuggestedCode, Suggestion } from "../../ranker/suggestion.js";
import { CONFIDENCES } from "../../records/area-fields.js";

export interface Answer {
  readonly suggestion: Suggestion;
  /** Whether a rule asked for the title and got none. */
  readonly lacksTitle: boolean;
}

const LACKS_TITLE = "?";
const COMPLETE = ".";
/** A padded code, and the place of its confidence in the list. */
const BRIEF_CODE = /(.{7})(\d)/g;

/** A `brief` answer may leave out the names, the reasons and what was withheld. Most are then a few codes. */
export function packAnswer({ suggestion, lacksTitle }: Answer, brief: boolean): string {
  let text = lacksTitle ? LACKS_TITLE : COMPLETE;
  if (!brief) return text + JSON.stringify(suggestion);
  const { codes, unresolved } = suggestion;
  if (unresolved.length > 0 || codes.some(({ local }) => local)) {
    return text + JSON.stringify({ codes: codes.map((code) => ({ ...code, reasons: [] })), withheld: [], unresolved });
  }
  for (const { code, confidence } of codes) text += code + CONFIDENCES.indexOf(confidence);
  return text;
}

function briefCodes(text: string): SuggestedCode[] {
  return [...text.matchAll(BRIEF_CODE)].map(([, code = "", rank]) => {
    return { code, name: "", confidence: CONFIDENCES[Number(rank)] ?? "possible", reasons: [] };
  });
}

const briefAnswers = new Cache((text): Answer => {
  const suggestion = { codes: briefCodes(text.slice(1)), withheld: [], unresolved: [] };
  return { suggestion, lacksTitle: text.startsWith(LACKS_TITLE) };
}, 4096);

export function unpackAnswer(text: string): Answer {
  if (!text.endsWith("}")) return briefAnswers.get(text);
  return { suggestion: JSON.parse(text.slice(1)), lacksTitle: text.startsWith(LACKS_TITLE) };
}
