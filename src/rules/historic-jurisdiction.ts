import type { Rule } from "./rule.js";

export const historicJurisdiction: Rule = {
  id: "historic-jurisdiction",
  roles: ["place"],
  read(part, findings) {
    if (part.role !== "place" || part.place?.basis !== "historic") return false;
    return findings.give("historic-jurisdiction", part.text, part.place, {
      because: "extent",
      perhaps: "margin",
      standing: "named",
      local: part.place.local,
    });
  },
};
