import type { Rule } from "./rule.js";

export const localEntity: Rule = {
  id: "local-entity",
  roles: ["place"],
  read(part, findings) {
    if (part.role !== "place" || part.place?.basis !== "local") return false;
    const { gazetteer } = findings.knowledge;
    const code = part.place.codes.at(0) ?? "";
    // `Northwest, Canadian` gets Canada only for want of a closer code, so it gives way to a province that is named.
    const standsIn = gazetteer.hasDivisions(code) || gazetteer.area(code)?.kind === "continent";
    return findings.give("local-entity", part.text, part.place, {
      because: "inside",
      perhaps: "doubtful",
      confidence: "certain",
      standing: standsIn ? "implied" : "named",
      local: part.place.local,
    });
  },
};
