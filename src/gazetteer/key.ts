import { Cache } from "./cache.js";

const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: "ae",
  œ: "oe",
  ß: "ss",
  þ: "th",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  ħ: "h",
  ı: "i",
  ə: "a",
};

const FULL_FORMS: Readonly<Record<string, string>> = {
  st: "saint",
  ste: "sainte",
  mt: "mount",
  mts: "mountains",
  ft: "fort",
};

const SILENT = /[\p{M}\p{Cf}'ʹ-ʿˈ‘’`´]/gu;
const SPECIAL_LETTER = /[æœßþøłđðħıə]/g;
const HAS_SHORT_FORM = /\b(?:ste?|mts?|ft)\b/;
const SHORT_FORM = /\b(?:ste?|mts?|ft)(?= )|\bmts$/g;

const SPACE = 0x20;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const TILDE = 0x7e;
const LOWER_CASE = 0x20;
const LONGEST_PLAIN = 1000;

/** The words of a name in ASCII, as most are; nothing for any other name. */
function plainWords(name: string): string | undefined {
  if (name.length > LONGEST_PLAIN) return undefined;
  const characters: number[] = [];
  let isApart = false;
  for (let at = 0; at < name.length; at++) {
    const character = name.charCodeAt(at);
    const lower = character | LOWER_CASE;
    if (character < SPACE || character > TILDE || character === AMPERSAND) return undefined;
    if ((lower >= 0x61 && lower <= 0x7a) || (character >= 0x30 && character <= 0x39)) {
      if (isApart) characters.push(SPACE);
      characters.push(lower);
      isApart = false;
    } else if (character !== APOSTROPHE) isApart = characters.length > 0;
  }
  return String.fromCharCode.apply(null, characters);
}

const otherWords = new Cache(
  (name) =>
    name
      .toLowerCase()
      .replaceAll("&", " and ")
      .replaceAll("´", "")
      .normalize("NFKD")
      .replace(SILENT, "")
      .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim(),
  1024,
);

/** The parser asks for the key of one name many times, and for that of a piece of it in between. */
let latest = { name: "", key: "" };
let earlier = { name: "", key: "" };

/**
 * The form under which a name is looked up: lowercase words without diacritics or punctuation.
 * `W.A.` becomes `w a`, so it stays distinct from `Wa.`.
 */
export function keyOf(name: string): string {
  if (name === "") return name;
  if (name === latest.name) return latest.key;
  const known = earlier;
  if (name !== known.name) {
    const words = plainWords(name) ?? otherWords.get(name);
    known.name = name;
    known.key = HAS_SHORT_FORM.test(words) ? words.replace(SHORT_FORM, (word) => FULL_FORMS[word] ?? word) : words;
  }
  earlier = latest;
  latest = known;
  return known.key;
}
