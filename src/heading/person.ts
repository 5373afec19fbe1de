import type { Gazetteer } from "../gazetteer/gazetteer.js";
import { keyOf } from "../gazetteer/key.js";
import { commaPieces, splitQualifier } from "../gazetteer/name.js";
import { firstWord } from "../gazetteer/words.js";
import { WORDS } from "../generated/rules.js";

const { titles, qualifiers } = WORDS.biography;
const LIFE_DATES =
  /^(?:(?:b|d|fl|ca)\.? |born |died |active |approximately |-)?(?:\d{3,4}\.?$|\d{1,4}(?:\?|(?:st|nd|rd|th) cent| b\.?c| a\.?d|-))/i;

/** Whether untagged text is beyond doubt a personal or family name: it has life dates, a title, or says so. */
export function isMarkedAsPerson(gazetteer: Gazetteer, text: string): boolean {
  const { base, qualifier } = splitQualifier(text);
  if (qualifier && qualifiers.has(keyOf(qualifier.split(":")[0] ?? ""))) return true;
  const rest = commaPieces(base);
  const name = rest.shift() ?? "";
  if (rest.length === 0) return keyOf(name).endsWith(" family") && !gazetteer.nationality(firstWord(keyOf(name)));
  // `Heian period, 794-1185` ends in an ordinary word.
  const hasDates = LIFE_DATES.test(rest.at(-1) ?? "") && (rest.length > 1 || !/^\p{Lu}.* \p{Ll}{4,}$/u.test(name));
  return (
    hasDates || rest.some((piece) => titles.has(firstWord(keyOf(piece))) && !gazetteer.find("place", keyOf(piece)))
  );
}

/** Whether it has the form `Surname, Forename`, once it has proved to be nothing else. */
export function isInvertedName(gazetteer: Gazetteer, text: string): boolean {
  const [surname, forename] = text.includes("(") || !text.includes(",") ? [] : commaPieces(text).map(keyOf);
  return (
    surname !== undefined && forename !== undefined && !gazetteer.isOrdinary(surname) && !gazetteer.isOrdinary(forename)
  );
}
