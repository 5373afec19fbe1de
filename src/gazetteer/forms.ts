import { WORDS } from "../generated/rules.js";
import { Cache } from "./cache.js";
import { keyOf } from "./key.js";
import { commaPieces } from "./name.js";
import { firstWord, lastWord, spaceBefore } from "./words.js";

const { around, along, implied } = WORDS["feature-region"];
const { jurisdictions, parts } = WORDS["local-entity"];
const ENDINGS = new Set([...along, ...around].map(lastWord));
const BEGINNINGS = new Set([...parts].map(firstWord));
const KINDS = new Set([...jurisdictions, ...parts, ...around]);
const KIND_WORDS = new Set([...KINDS, ...along]);
const NONE: readonly Form[] = [];
const LONGEST_PHRASE = 3;
const MOST_FORMS = 12;

/**
 * How a name relates to a shorter one in it.
 * - `same`: it only adds the kind of jurisdiction, as in `Kyoto Prefecture`
 * - `part`: `Texas, South`
 * - `around`: `Chicago Region`
 * - `along`: `Nile River Valley`
 */
export type Relation = "same" | "part" | "around" | "along";

export interface Form {
  readonly key: string;
  readonly relation: Relation;
}

/** The key without the longest phrase of the list that it ends in. */
function withoutEnding(key: string, list: ReadonlySet<string>): string | undefined {
  let rest: string | undefined;
  let space = key.length;
  for (let count = 0; count < LONGEST_PHRASE && space > 0; count++) {
    space = spaceBefore(key, space);
    if (space > 0 && list.has(key.slice(space + 1))) rest = key.slice(0, space);
  }
  return rest;
}

/** The key without a first word or two that name a part: `northern`, `north central`. */
function withoutPart(key: string): string | undefined {
  const first = key.indexOf(" ");
  if (first < 0) return undefined;
  const second = key.indexOf(" ", first + 1);
  if (second > 0 && parts.has(key.slice(0, second))) return key.slice(second + 1);
  return parts.has(key.slice(0, first)) ? key.slice(first + 1) : undefined;
}

function addShorter(forms: Form[], { key, relation }: Form): void {
  if (!ENDINGS.has(lastWord(key))) return;
  const add = (shorter: string | undefined, added: Relation): void => {
    if (shorter) forms.push({ key: shorter, relation: relation === "same" || added === "along" ? added : relation });
  };
  const river = withoutEnding(key, along);
  if (river) for (const generic of implied) if (!river.endsWith(generic)) add(`${river} ${generic}`, "along");
  add(river, "along");
  add(withoutEnding(key, around), "around");
}

/**
 * The shorter names from which a place's name may derive, the nearest first:
 * `upper nile river valley` gives `upper nile river`, `nile river valley` and `nile river`.
 */
export function shorterForms(name: string): readonly Form[] {
  const key = keyOf(name);
  return name.includes(",") || ENDINGS.has(lastWord(key)) || BEGINNINGS.has(firstWord(key)) ? recent.get(name) : NONE;
}

const recent = new Cache(findShorterForms, 16);

function findShorterForms(name: string): Form[] {
  const key = keyOf(name);
  const pieces = commaPieces(name);
  const forms: Form[] = [{ key, relation: "same" }];
  if (pieces.length > 1) {
    const last = keyOf(pieces.pop() ?? "");
    const rest = pieces.map(keyOf).join(" ");
    if (parts.has(last)) forms.push({ key: rest, relation: "part" });
    else if (around.has(last)) forms.push({ key: rest, relation: "around" });
    else if (along.has(last)) forms.push({ key: rest, relation: "along" });
    else if (isGeneric(last)) forms.push({ key: rest, relation: "same" });
  }
  const leading = withoutPart(key);
  if (leading) forms.push({ key: leading, relation: "part" });
  for (let at = 0; at < forms.length && forms.length < MOST_FORMS; at++) addShorter(forms, forms[at] as Form);
  return forms.slice(1);
}

/** The key without a word for the kind of jurisdiction: `kyoto` for `kyoto prefecture`. */
export function withoutGeneric(key: string): string | undefined {
  return withoutEnding(key, jurisdictions);
}

/** Whether the key only says what kind of place something is, or which part of it: `state`, `region nord`. */
export function isGeneric(key: string): boolean {
  return KINDS.has(key) || (KIND_WORDS.has(firstWord(key)) && key.split(" ").every((word) => KIND_WORDS.has(word)));
}
