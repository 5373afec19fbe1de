import { WORDS } from "../generated/rules.js";
import type { NationalityPart } from "../heading/heading.js";
import type { Findings } from "./findings.js";
import type { Rule } from "./rule.js";

const ID = "language";
const { nouns, texts, press, dialects, spread } = WORDS[ID];

/** `French language`, with its subdivisions. */
function readLanguage(part: NationalityPart, findings: Findings): true {
  const { adjective, nationality, text } = part;
  if (findings.placesAfter(part).length === 0) {
    if (findings.isSubdividedBy(part, dialects))
      return findings.give(ID, text, nationality, { because: "dialects", perhaps: "spoken" });
    const mayBeAboutArea =
      findings.isSubdividedBy(part, spread) || (nationality.settled && findings.after(part).length === 0);
    if (mayBeAboutArea) findings.give(ID, text, nationality, { perhaps: "spoken" });
  }
  return findings.withhold(ID, adjective, "language", nationality);
}

export const language: Rule = {
  id: ID,
  roles: ["nationality"],
  read(part, findings) {
    if (part.role !== "nationality") return false;
    const { adjective, nationality, noun } = part;
    if (nouns.has(noun)) return readLanguage(part, findings);
    if (!nationality.language) return false;
    // The texts of a small people seldom come from anywhere but its homeland.
    const mayBeNation = press.has(noun) || (nationality.settled && texts.has(noun));
    if (mayBeNation && findings.placesAfter(part).length === 0)
      findings.give(ID, adjective, nationality, { perhaps: "press" });
    const isLanguage = noun === "" || texts.has(noun) || press.has(noun);
    return isLanguage && findings.withhold(ID, adjective, "language", nationality);
  },
};
