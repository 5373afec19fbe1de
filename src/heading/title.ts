import type { Code } from "../gazetteer/code.js";
import type { Gazetteer } from "../gazetteer/gazetteer.js";
import { keyOf } from "../gazetteer/key.js";
import { WORDS } from "../generated/rules.js";
import { type Mention, mayStartMention, mentionsIn } from "./mentions.js";
import { isCapitalized, someCapitalized, type Word, wordsOfTitle } from "./title-words.js";

const CAPITAL = /\p{Lu}/u;
const { leads, articles, sittings, institutions } = WORDS["implied-place"];
const { bodies } = WORDS["named-entity"];
const { parts } = WORDS["local-entity"];

/** A place that a title mentions as its subject. */
export interface TitlePlace {
  readonly text: string;
  readonly codes: readonly Code[];
  readonly unmistakable: boolean;
}

const isFiller = (key: string): boolean => key === "and" || articles.has(key) || parts.has(key);

/** Whether the words around a place say that the work is about it: `in the United States`, `America's`. */
function isSubject(title: string, words: readonly Word[], { start, end }: Mention, listed: boolean): boolean {
  const last = words[end - 1];
  let before = start - 1;
  while (articles.has(words[before]?.key ?? "") || parts.has(words[before]?.key ?? "")) before--;
  const lead = words[before]?.key ?? "";
  // `Prince of Denmark`
  if (lead !== "in" && WORDS.biography.titles.has(words[before - 1]?.key ?? "")) return false;
  const next = words[end];
  const endsPhrase =
    !next ||
    /[,:;.(=]/.test(title.slice(last?.end, next.start)) ||
    /^\d/.test(next.key) ||
    WORDS["implied-place"].followers.has(next.key);
  const followsComma = /^\s*,/.test(title.slice(words[before]?.end));
  const isLinked = listed && (lead === "and" || followsComma);
  return last?.possessive === true || ((leads.has(lead) || isLinked) && endsPhrase);
}

/** Whether the place is part of the name of a body: `University of Chicago`, `Boston Museum`. */
function isInName(words: readonly Word[], { start, end }: Mention): boolean {
  // `University education in Nigeria` names no university.
  const reach = words[start - 1]?.key === "in" ? 2 : 3;
  const isAround = (at: number): boolean => (at >= start - reach && at < start) || (at >= end && at < end + 2);
  return words.some(({ key }, at) => isAround(at) && bodies.has(key) && !institutions.has(key));
}

/** Most titles have a capital or two, and no place starts with those words. */
export function mayNamePlace(gazetteer: Gazetteer, title: string): boolean {
  if (title === "") return false;
  return someCapitalized(title, (key, next) => mayStartMention(gazetteer, key, next)) || !CAPITAL.test(title);
}

/** The places that a title mentions, leaving out those of meetings, bodies and authors. */
export function placesInTitle(gazetteer: Gazetteer, title: string): TitlePlace[] {
  if (!mayNamePlace(gazetteer, title)) return [];
  const hasCase = CAPITAL.test(title);
  const all = wordsOfTitle(title);
  // What follows tells of a meeting or a body.
  const sitting = all.findIndex(({ key }) => sittings.has(key));
  const words = sitting < 0 ? all : all.slice(0, sitting);
  const keys = words.map(({ key }) => key);
  const places: TitlePlace[] = [];
  const mayStart = (at: number): boolean => !hasCase || isCapitalized(title, words[at]?.start ?? 0);
  let listEnd = 0;
  for (const mention of mentionsIn(gazetteer, keys, mayStart)) {
    const text = title.slice(words[mention.start]?.start, words[mention.end - 1]?.end);
    if (isInName(words, mention)) continue;
    const isLanguage = mention.adjective && gazetteer.adjective(keyOf(text))?.language;
    const { codes } = mention.areas;
    // A list goes on only where no more than `and the` stands between its places.
    const listed = places.at(-1)?.unmistakable === true && keys.slice(listEnd, mention.start).every(isFiller);
    listEnd = mention.end;
    // `The Ohio` and `the Mississippi` are rivers.
    const isRiver = keys[mention.start - 1] === "the" && !text.includes(" ") && codes[0]?.startsWith("n-us-");
    const isAbout = !isRiver && isSubject(title, words, mention, listed);
    // A town that is only mentioned is as often a publisher's or a prize's: `The Oxford dictionary of chemistry`.
    if (!isLanguage && (isAbout || mention.coded || mention.adjective))
      places.push({ text, codes, unmistakable: mention.coded && isAbout });
  }
  return places;
}
