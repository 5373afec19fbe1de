import { placeNames } from "../generated/names.js";
import { Cache } from "./cache.js";
import type { Gazetteer } from "./gazetteer.js";
import { keyOf } from "./key.js";
import { slipsBetween } from "./slips.js";

const SHORTEST = 4;
const LONG_ENOUGH_FOR_TWO_SLIPS = 8;
const MOST_SUGGESTIONS = 3;

interface Candidate {
  readonly name: string;
  readonly key: string;
  /** Whether it is the name of a coded area, which is the likelier meant of two that are equally near. */
  readonly coded: boolean;
}

/** The candidates of one length. Their letters stand apart, since all of those are gone through for each name. */
interface Shelf {
  readonly candidates: Candidate[];
  readonly letters: number[];
}

/** The letters in a key as bits. One slip changes at most two of them, which rules most names out cheaply. */
function lettersOf(key: string): number {
  let letters = 0;
  for (let at = 0; at < key.length; at++) letters |= 1 << key.charCodeAt(at);
  return letters;
}

function hasAtMost(count: number, bits: number): boolean {
  let rest = bits;
  for (let cleared = 0; cleared < count; cleared++) rest &= rest - 1;
  return rest === 0;
}

/** Slips seldom hit both ends of a name, and comparing the ends is far cheaper than measuring the distance. */
function sharesAnEnd(one: string, other: string): boolean {
  return other.startsWith(one.slice(0, 2)) || other.endsWith(one.slice(-3));
}

/** Finds the place names that a misspelt one may stand for. */
export class Speller {
  private readonly known = new Cache((key) => this.search(key), 4096);
  private byLength: Shelf[] | undefined;

  constructor(private readonly gazetteer: Gazetteer) {}

  /** The nearest names, all equally near; none if nothing is within one slip, or two for a long name. */
  nearest(text: string): readonly string[] {
    return this.known.get(keyOf(text));
  }

  private search(key: string): string[] {
    if (key.length < SHORTEST) return [];
    const slips = key.length < LONG_ENOUGH_FOR_TWO_SLIPS ? 1 : 2;
    let least = slips;
    let nearest: Candidate[] = [];
    for (const other of this.withSimilarLetters(key, slips)) {
      const distance = sharesAnEnd(key, other.key) ? slipsBetween(key, other.key, least) : 0;
      if (distance === 0 || distance > least) continue;
      if (distance < least) nearest = [];
      least = distance;
      nearest.push(other);
    }
    const coded = nearest.filter((candidate) => candidate.coded);
    const names = (coded.length > 0 ? coded : nearest).map(({ name }) => name);
    return [...new Set(names)].slice(0, MOST_SUGGESTIONS);
  }

  private withSimilarLetters(key: string, slips: number): Candidate[] {
    const own = lettersOf(key);
    const similar: Candidate[] = [];
    for (const { candidates, letters } of this.shelves().slice(key.length - slips, key.length + slips + 1)) {
      for (let at = 0; at < letters.length; at++) {
        if (hasAtMost(slips + 1, (letters[at] ?? 0) ^ own)) similar.push(candidates[at] as Candidate);
      }
    }
    return similar;
  }

  private shelves(): Shelf[] {
    if (this.byLength) return this.byLength;
    const byLength: Shelf[] = [];
    const add = (name: string, key: string, coded = false): void => {
      while (byLength.length <= key.length) byLength.push({ candidates: [], letters: [] });
      byLength[key.length]?.candidates.push({ name, key, coded });
      byLength[key.length]?.letters.push(lettersOf(key));
    };
    for (const line of placeNames().split("\n")) {
      const first = line.indexOf("\t");
      const second = line.indexOf("\t", first + 1);
      add(line.slice(0, first), line.slice(first + 1, second < 0 ? line.length : second), second >= 0);
    }
    for (const { names, entry } of this.gazetteer.localRows) {
      if (entry.kind === "place") for (const name of names) add(name, keyOf(name));
    }
    this.byLength = byLength;
    return byLength;
  }
}
