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
const SHORT_FORM = /\b(?:ste?|mts?|ft)(?= )|\bmts$/g;

const SPACE = 0x20;
const LETTER_T = 0x74;
const LONGEST_QUICK = 255;

function wordsOf(name: string): string {
  // In a name of plain ASCII a grave accent parts words, and a library's gazetteer may tell two names apart by that.
  return (/[^ -~]/.test(name) ? name : name.replaceAll("`", " "))
    .toLowerCase()
    .replaceAll("&", " and ")
    .replaceAll("´", "")
    .normalize("NFKD")
    .replace(SILENT, "")
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

function inFull(words: string): string {
  return words.replace(SHORT_FORM, (word) => FULL_FORMS[word] ?? word);
}

/** What each character becomes in a key, once it has been met: one character, or one of the following. */
const folded = new Uint16Array(0x10000);
const NOT_MET = 0;
const DROPPED = 1;
const IRREGULAR = 2;

function fold(character: number): number {
  const text = String.fromCharCode(character);
  const key = wordsOf(`a${text}a`).slice(1, -1);
  // The grave accent, sigma and half a surrogate pair depend on the characters around them.
  const isRegular = key.length <= 1 && !/[`Σ\p{Cs}]/u.test(text);
  folded[character] = isRegular ? (key === "" ? DROPPED : key.charCodeAt(0)) : IRREGULAR;
  return folded[character] as number;
}

const characters = new Uint16Array(LONGEST_QUICK);
/** `fromCharCode` is quick only for a whole plain array, so there is one of each length. */
const lists = new Array<number[] | undefined>(LONGEST_QUICK + 1).fill(undefined);

function textOfCharacters(length: number): string {
  lists[length] ??= new Array<number>(length).fill(0);
  const list = lists[length];
  for (let at = 0; at < length; at++) list[at] = characters[at] as number;
  return String.fromCharCode.apply(null, list);
}

/** The same as `inFull(wordsOf(name))`, and many times quicker. */
function keyByCharacters(name: string): string {
  if (name.length > LONGEST_QUICK) return inFull(wordsOf(name));
  let length = 0;
  let wordStart = 0;
  let mayBeShort = false;
  let isSame = true;
  for (let at = 0; at < name.length; at++) {
    const given = name.charCodeAt(at);
    let character = folded[given] as number;
    if (character === NOT_MET) character = fold(given);
    if (character === IRREGULAR) return inFull(wordsOf(name));
    if (character !== given) isSame = false;
    if (character === DROPPED || (character === SPACE && length === wordStart)) continue;
    if (character >= 0x80 || (character === LETTER_T && length === wordStart + 1)) mayBeShort = true;
    characters[length++] = character;
    if (character === SPACE) wordStart = length;
  }
  if (length > 0 && length === wordStart) length--;
  const words = isSame && length === name.length ? name : textOfCharacters(length);
  return mayBeShort ? inFull(words) : words;
}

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
    known.name = name;
    known.key = keyByCharacters(name);
  }
  earlier = latest;
  latest = known;
  return known.key;
}
