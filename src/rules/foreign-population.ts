import type { Areas } from "../gazetteer/entry.js";
import { WORDS } from "../generated/rules.js";
import type { Part } from "../heading/heading.js";
import type { Rule } from "./rule.js";

const ID = "foreign-population";

function populationOf(part: Part): { origin: Areas; settled: boolean } | undefined {
  if (part.role === "people") return { origin: part.people, settled: part.settled };
  if (part.role !== "nationality" || !WORDS[ID].visitors.has(part.noun)) return undefined;
  return { origin: part.nationality, settled: part.nationality.settled };
}

export const foreignPopulation: Rule = {
  id: ID,
  roles: ["people", "nationality"],
  read(part, findings) {
    const population = populationOf(part);
    const [home] = population?.origin.codes ?? [];
    const places = home ? findings.placesAfter(part) : [];
    if (!population || !home || places.length === 0) return false;
    const { gazetteer } = findings.knowledge;
    const { origin, settled } = population;
    if (findings.liesIn(places, settled ? origin : { codes: origin.codes, possible: [] })) return false;
    const isNear = (place: string): boolean => gazetteer.shareContinent(home, place) || gazetteer.contains(place, home);
    if (settled && places.some(isNear)) return false;
    // A people on another continent may be visitors, but has more often settled there.
    const because = settled && part.role === "people" ? undefined : "origin";
    return findings.give(ID, part.text, { codes: origin.codes, possible: [] }, { because, perhaps: "doubtful" });
  },
};
