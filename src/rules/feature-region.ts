import type { Rule } from "./rule.js";

export const featureRegion: Rule = {
  id: "feature-region",
  roles: ["place"],
  read(part, findings) {
    if (part.role !== "place" || part.place?.basis !== "feature") return false;
    const { text, place } = part;
    const [feature = "", ...jurisdictions] = place.codes;
    const named = { confidence: "certain", standing: "named" } as const;
    findings.give(
      "feature-region",
      text,
      { codes: [feature], possible: [] },
      { because: "around", perhaps: "around", ...named },
    );
    const stretch = { codes: jurisdictions, possible: place.possible };
    return findings.give("local-entity", text, stretch, { because: "inside", perhaps: "doubtful", ...named });
  },
};
