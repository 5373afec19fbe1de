import { allCodes } from "../gazetteer/entry.js";
import { WORDS } from "../generated/rules.js";
import type { Rule } from "./rule.js";

export const influence: Rule = {
  id: "influence",
  roles: ["nationality"],
  read(part, findings) {
    if (part.role !== "nationality" || !WORDS.influence.nouns.has(part.noun)) return false;
    if (allCodes(part.nationality).length === 0) return findings.withhold("influence", part.text, "none");
    return findings.give("influence", part.text, part.nationality, {
      because: "source",
      perhaps: "doubtful",
      standing: "named",
    });
  },
};
