import type { Code } from "./code.js";
import { type Areas, allCodes, type Entry, reconciled } from "./entry.js";
import { isGeneric, shorterForms, withoutGeneric } from "./forms.js";
import type { Gazetteer } from "./gazetteer.js";
import type { AreaKind } from "./hierarchy.js";
import { keyOf } from "./key.js";
import { type Place, placeInside, placeOf } from "./place.js";

const JURISDICTIONS: readonly AreaKind[] = ["division", "country", "territory", "former"];

/** Places a name inside a larger place: a qualifier, or the subdivision before it. */
export class Containment {
  constructor(private readonly gazetteer: Gazetteer) {}

  placeOf(entry: Entry): Place {
    const { gazetteer } = this;
    const code = entry.codes.length === 1 ? entry.codes[0] : undefined;
    return placeOf(
      entry,
      !!code && !!gazetteer.enclosing(code, JURISDICTIONS) && gazetteer.area(code)?.kind !== "subregion",
    );
  }

  /** The place of that name inside the larger one, or else just a place in the larger one. */
  inside(name: string, larger: Areas): Place {
    return this.known(name, larger) ?? placeInside(this.forSmallPlaces(larger));
  }

  /** The place of that name inside the larger one, if the gazetteer knows one. */
  known(name: string, larger: Areas): Place | undefined {
    const bounds = larger.codes.length > 0 ? larger.codes : larger.possible;
    if (name === "") return undefined;
    const key = keyOf(name);
    // A place qualified by two jurisdictions lies in both, whatever is known of a namesake in one of them.
    // A qualifier that is one listed region says less: `Guernsey (Channel Islands)`.
    const isSeveral = larger.codes.length > 1 && !("kind" in larger);
    const listed = this.listed(key, bounds);
    if (listed) return isSeveral ? undefined : this.placeOf(listed);
    const town = this.town(key, bounds);
    if (town) return isSeveral ? undefined : placeInside(town);
    for (const form of shorterForms(name)) {
      if (isGeneric(form.key)) continue;
      const whole =
        this.listed(form.key, bounds) ?? (form.relation === "along" ? undefined : this.town(form.key, bounds));
      const feature = this.codedFeature(form.key, bounds);
      if (feature && form.relation !== "same") {
        const jurisdictions = whole ? [] : larger.codes;
        return { basis: "feature", codes: [feature, ...jurisdictions], possible: [] };
      }
      // `Northern Territory` and `West Virginia` are no parts of what follows their first word.
      if (!whole || larger.codes.length > 1 || (form.relation === "part" && !name.includes(","))) continue;
      const place = this.placeOf(whole);
      return form.relation === "same" || place.basis !== "area" ? place : placeInside(place);
    }
    return undefined;
  }

  /** `Georgia` is a state as a heading and a country as a qualifier, but Savannah and Tbilisi are each known in only one. */
  inNamesake(name: string, largerName: string, larger: Areas): Place | undefined {
    const key = keyOf(largerName);
    const heading = this.gazetteer.find("place", key);
    const qualifier = this.gazetteer.find("qualifier", key);
    if (heading?.kind !== "area" || !qualifier || heading.codes[0] === qualifier.codes[0]) return undefined;
    return this.known(name, larger.codes[0] === heading.codes[0] ? qualifier : heading);
  }

  /** A region's code serves only the whole region where its country has no coded divisions: Siberia, Malaya. */
  private forSmallPlaces(larger: Areas): Areas {
    const isRegion = (code: Code): boolean => this.gazetteer.area(code)?.kind === "subregion";
    if (!larger.codes.some(isRegion)) return larger;
    const codes = larger.codes.map((code) => {
      const country = isRegion(code) && this.gazetteer.enclosing(code, ["country"]);
      return country && !this.gazetteer.hasDivisions(country) ? country : code;
    });
    return { codes, possible: larger.possible };
  }

  private listed(key: string, bounds: readonly Code[]): Entry | undefined {
    const { gazetteer } = this;
    return (
      this.among(gazetteer.localEntries("unqualified", key), bounds) ??
      this.among(gazetteer.localEntries("place", key), bounds) ??
      this.among(gazetteer.shippedEntries("place", key), bounds) ??
      this.among(gazetteer.shippedEntries("unqualified", key), bounds) ??
      this.territory(key, bounds)
    );
  }

  /** The one of the entries that lies within the bounds. Namesakes elsewhere are ruled out with that. */
  private among(entries: readonly Entry[], bounds: readonly Code[]): Entry | undefined {
    if (entries.length === 0) return undefined;
    const isInside = (code: Code): boolean => this.gazetteer.liesIn(code, bounds);
    const entry = reconciled(entries.filter(({ codes }) => codes.length > 0 && codes.every(isInside)));
    if (!entry?.codes[0]) return undefined;
    return entry.possible.length > 0 ? { ...entry, possible: entry.possible.filter(isInside) } : entry;
  }

  /** `Martinique (France)` keeps its own code, though it does not lie in France. */
  private territory(key: string, bounds: readonly Code[]): Entry | undefined {
    const { gazetteer } = this;
    const entry = gazetteer.find("place", key);
    if (entry?.kind !== "area" || gazetteer.area(bounds[0] ?? "")?.kind !== "country") return undefined;
    const isTerritory = gazetteer.area(entry.codes[0] ?? "")?.kind === "territory";
    return isTerritory && this.townsIn(key, bounds).length === 0 ? entry : undefined;
  }

  townsIn(key: string, bounds: readonly Code[]): Code[] {
    const { gazetteer } = this;
    const codes: Code[] = [];
    for (const entry of [gazetteer.find("place", key), gazetteer.find("town", key)]) {
      // A name that the tables call ambiguous has its bearers among the possible codes.
      if (!entry || (entry.kind !== "town" && entry.codes.length > 0)) continue;
      for (const code of allCodes(entry)) if (gazetteer.liesIn(code, bounds) && !codes.includes(code)) codes.push(code);
    }
    return codes;
  }

  private town(key: string, bounds: readonly Code[]): Entry | undefined {
    const exact = this.townsIn(key, bounds);
    const shorter = exact.length === 0 && withoutGeneric(key);
    const codes = shorter ? this.townsIn(shorter, bounds) : exact;
    return codes.length === 1 ? { kind: "town", codes, possible: [] } : undefined;
  }

  /** The code of a river, sea or range of that name which the larger place may lie on. */
  private codedFeature(key: string, bounds: readonly Code[]): Code | undefined {
    const { gazetteer } = this;
    const larger = bounds[0] ?? "";
    const entry = this.listed(key, bounds) ?? gazetteer.find("place", key);
    if (entry?.kind !== "area") return undefined;
    const code = entry.codes[0] ?? "";
    return gazetteer.area(code)?.kind === "feature" && gazetteer.shareContinent(code, larger) ? code : undefined;
  }
}
