import { type Areas, doubtful, type Entry, united } from "../gazetteer/entry.js";
import type { Gazetteer } from "../gazetteer/gazetteer.js";
import type { AreaKind } from "../gazetteer/hierarchy.js";
import { keyOf } from "../gazetteer/key.js";
import { firstWord } from "../gazetteer/words.js";
import { WORDS } from "../generated/rules.js";

const { bodies, prepositions, nation, routes } = WORDS["named-entity"];
const NATION_STARTS = new Set([...nation].map(firstWord));
const LONGEST_NAME = 5;
/** Firms, clubs and books are named after the Pacific and the Sun without being there. */
const FIGURATIVE: readonly (AreaKind | undefined)[] = ["planet", "zone", "grouping"];

/** A place or a national adjective among other words. */
export interface Mention {
  /** Its first word, and the word after its last. */
  readonly start: number;
  readonly end: number;
  readonly areas: Areas;
  readonly adjective: boolean;
  /** Whether it is the name of an area that has a code of its own. */
  readonly coded: boolean;
}

function isTelling(gazetteer: Gazetteer, place: Entry, key: string): boolean {
  if (place.kind === "nowhere") return false;
  if (key.includes(" ")) return true;
  // Only coded areas are well enough known to outweigh an ordinary word: China, Turkey.
  return place.kind === "area"
    ? !FIGURATIVE.includes(gazetteer.area(place.codes[0] ?? "")?.kind)
    : !gazetteer.isOrdinary(key);
}

/** Whether a mention may start with the word, before the next. Nearly all words are ruled out so. */
export function mayStartMention(gazetteer: Gazetteer, word: string, next: () => string): boolean {
  return gazetteer.mayStartMention(word, next) || NATION_STARTS.has(word);
}

function mentionAt(gazetteer: Gazetteer, words: readonly string[], start: number): Mention | undefined {
  const first = words[start] ?? "";
  if (!mayStartMention(gazetteer, first, () => words[start + 1] ?? "")) return undefined;
  let longest: Mention | undefined;
  let key = "";
  for (let end = start + 1; end <= Math.min(words.length, start + LONGEST_NAME); end++) {
    key = key ? `${key} ${words[end - 1]}` : first;
    const place = gazetteer.find("place", nation.has(key) ? "united states" : key);
    const areas = place ?? gazetteer.adjective(key);
    if (!areas || (place && !isTelling(gazetteer, place, key))) continue;
    longest = { start, end, areas, adjective: !place, coded: place?.kind === "area" };
  }
  return longest;
}

/** The places and national adjectives in the words of a name or title, each as long as it can be. */
export function mentionsIn(
  gazetteer: Gazetteer,
  words: readonly string[],
  mayStart = (_at: number): boolean => true,
): Mention[] {
  const mentions: Mention[] = [];
  for (let at = 0; at < words.length; ) {
    const mention = mayStart(at) ? mentionAt(gazetteer, words, at) : undefined;
    if (mention) mentions.push(mention);
    at = mention?.end ?? at + 1;
  }
  return mentions;
}

/** Whether a mention says where the bearer of the name is, and is not just part of some other name in it. */
function givesSeat(gazetteer: Gazetteer, words: readonly string[], mention: Mention): boolean {
  const { start, end, areas, adjective, coded } = mention;
  const kind = gazetteer.area(areas.codes[0] ?? "")?.kind;
  if (kind === "ocean" || kind === "feature") return false;
  if (adjective) return start === 0 || (start === 1 && gazetteer.isOrdinary(words[0] ?? ""));
  const [before = "", next] = [words[start - 1], words[end]];
  // A railroad is named after both its ends, and runs through more: `Norfolk and Western`.
  if (next === "and" && start === 0 && words.some((word) => routes.has(word))) return false;
  // In `Virginia Woolf Society` and `Jordan Marsh Company` the place is the start of another name.
  const isWord = (word: string): boolean =>
    gazetteer.isOrdinary(word) || gazetteer.isOrdinary(word.replace(/ens$/, "en")) || bodies.has(word);
  const endsThere = next === undefined || (coded && end - start > 1) || isWord(next) || prepositions.has(next);
  return endsThere && (start === 0 || prepositions.has(before) || (bodies.has(before) && next === undefined));
}

/** A body has one seat, so a name with namesakes, or one that stands for several areas, only hints at it. */
function seatOf({ areas, coded, adjective }: Mention): Areas {
  const isDoubtful = areas.codes.length > 1 || (!coded && !adjective && areas.possible.length > 0);
  return isDoubtful ? doubtful(areas) : areas;
}

/** The home of a team, which stands before its nickname: `Toronto Maple Leafs`. */
export function homeInName(gazetteer: Gazetteer, name: string): Areas | undefined {
  const words = keyOf(name).split(" ");
  const home = mentionAt(gazetteer, words, 0);
  return home && !home.adjective && home.end < words.length ? seatOf(home) : undefined;
}

/** The place or nationality that a name starts with, or gives after a preposition: `University of Illinois`. */
export function placeInName(gazetteer: Gazetteer, name: string): Areas | undefined {
  const words = keyOf(name).split(" ");
  const mentions = mentionsIn(gazetteer, words).filter((mention) => givesSeat(gazetteer, words, mention));
  const first = mentions.at(0);
  const last = mentions.at(-1);
  if (!last || last === first) return last && seatOf(last);
  // `Church of England in Canada` is in Canada, and `German Society of Pennsylvania` in Pennsylvania.
  if (first?.adjective || ["in", "at"].includes(words[last.start - 1] ?? "")) return seatOf(last);
  const all = united(mentions.map(({ areas }) => areas));
  const smallest = all.codes.filter((code) => !all.codes.some((other) => gazetteer.contains(code, other)));
  return smallest.length === 1 ? { codes: smallest, possible: [] } : doubtful(all);
}
