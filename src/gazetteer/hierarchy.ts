import { AREAS, DISCONTINUED } from "../generated/areas.js";
import { type Code, unpadCode } from "./code.js";

export type AreaKind =
  | "division"
  | "subregion"
  | "country"
  | "territory"
  | "former"
  | "feature"
  | "region"
  | "continent"
  | "ocean"
  | "zone"
  | "grouping"
  | "planet";

/** An area that has a current code. */
export interface Area {
  readonly code: Code;
  readonly name: string;
  readonly kind: AreaKind;
  /** The areas that hold it directly, the main one first. */
  readonly within: readonly Code[];
  /** Its ISO 3166-1 or 3166-2 code. */
  readonly iso?: string;
  readonly latitude?: number;
  readonly longitude?: number;
}

export interface DiscontinuedArea {
  readonly code: Code;
  readonly name: string;
  readonly successors: readonly Code[];
}

const NO_HOLDERS: ReadonlySet<Code> = new Set();

/** The coded areas, and which holds which. */
export class Hierarchy {
  private readonly byCode = new Map<Code, Area>(AREAS.map((area) => [area.code, area]));
  private readonly holders = new Map<Code, ReadonlySet<Code>>();

  private divided: ReadonlySet<Code> | undefined;

  areas(): readonly Area[] {
    return AREAS;
  }

  discontinued(): readonly DiscontinuedArea[] {
    return DISCONTINUED;
  }

  /** The area of a current code, padded or not. */
  area(code: string): Area | undefined {
    return this.byCode.get(code) ?? this.byCode.get(unpadCode(code));
  }

  nameOf(code: Code): string {
    return this.area(code)?.name ?? code;
  }

  /** What replaces a discontinued code, padded or not; nothing for any other code. */
  successors(code: string): readonly Code[] | undefined {
    const sought = unpadCode(code);
    return DISCONTINUED.find((area) => area.code === sought)?.successors;
  }

  /** Every area that holds the area, directly or not. */
  holdersOf(code: Code): ReadonlySet<Code> {
    let holders = this.holders.get(code);
    if (!holders) {
      const area = this.area(code);
      if (!area) return NO_HOLDERS;
      holders = new Set(area.within.flatMap((parent) => [parent, ...this.holdersOf(parent)]));
      this.holders.set(code, holders);
    }
    return holders;
  }

  /** Whether `inner` is a smaller area inside `outer`. Both are unpadded. */
  contains(outer: Code, inner: Code): boolean {
    return this.holdersOf(inner).has(outer);
  }

  /** Whether the code is one of the areas, or lies inside one. */
  liesIn(code: Code, areas: readonly Code[]): boolean {
    const holders = this.holdersOf(code);
    for (const area of areas) if (area === code || holders.has(area)) return true;
    return false;
  }

  /** The area itself or the nearest one that holds it, of one of the kinds. */
  enclosing(code: Code, kinds: readonly AreaKind[]): Code | undefined {
    if (kinds.includes(this.byCode.get(code)?.kind ?? "zone")) return code;
    for (const holder of this.holdersOf(code))
      if (kinds.includes(this.byCode.get(holder)?.kind ?? "zone")) return holder;
    return undefined;
  }

  /** Whether the country's states or provinces have codes. */
  hasDivisions(country: Code): boolean {
    this.divided ??= new Set(
      AREAS.flatMap(({ code, kind }) => (kind === "division" ? (this.enclosing(code, ["country"]) ?? []) : [])),
    );
    return this.divided.has(country);
  }

  /** Whether both areas lie on one continent. */
  shareContinent(one: Code, other: Code): boolean {
    const continent = this.enclosing(one, ["continent"]);
    return continent !== undefined && this.liesIn(other, [continent]);
  }
}
