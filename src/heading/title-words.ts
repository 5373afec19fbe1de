import { keyOf } from "../gazetteer/key.js";

const MOST_WORDS = 60;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}]/uy;
const CAPITAL = /\p{Lu}/uy;
const POSSESSIVE = /['’]s\b/iy;
const SLASH = 0x2f;

/** A word of a title, from `start` to `end`, without its possessive ending. */
export interface Word {
  readonly key: string;
  readonly start: number;
  readonly end: number;
  readonly possessive: boolean;
}

function isAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function isInWord(text: string, at: number): boolean {
  const character = text.charCodeAt(at);
  if (character >= 0x80) return isAt(WORD_CHARACTER, text, at);
  const lower = character | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (character >= 0x30 && character <= 0x39);
}

function endOfWord(text: string, start: number): number {
  let at = start;
  while (at < text.length && isInWord(text, at)) at++;
  return at;
}

/** Whether the word at `start` begins with a capital or a digit. */
export function isCapitalized(title: string, start: number): boolean {
  return title.charCodeAt(start) < 0x80 ? title.charCodeAt(start) < 0x61 : isAt(CAPITAL, title, start);
}

function nextCapital(title: string, from: number): number {
  for (let at = from; at < title.length; at++) {
    const character = title.charCodeAt(at);
    if (character < 0x80 ? character >= 0x41 && character <= 0x5a : isAt(CAPITAL, title, at)) return at;
  }
  return -1;
}

/** Whether the key of a word with a capital passes the test, which may ask for the key of the word after it. */
export function someCapitalized(title: string, test: (key: string, next: () => string) => boolean): boolean {
  let end = 0;
  const next = (): string =>
    wordsOfTitle(title.slice(isAt(POSSESSIVE, title, end) ? end + 2 : end), 1).at(0)?.key ?? "";
  for (let start = nextCapital(title, 0); start >= 0; start = nextCapital(title, end)) {
    end = Math.max(endOfWord(title, start), start + 1);
    if (test(keyOf(title.slice(start, end)), next)) return true;
  }
  return false;
}

/** The words of a title up to its statement of responsibility. */
export function wordsOfTitle(title: string, most: number = MOST_WORDS): Word[] {
  const words: Word[] = [];
  let at = 0;
  while (at < title.length && words.length < most) {
    const start = at;
    at = endOfWord(title, at);
    if (at > start) {
      const possessive = at < title.length && title.charAt(at) !== " " && isAt(POSSESSIVE, title, at);
      words.push({ key: keyOf(title.slice(start, at)), start, end: at, possessive });
      if (possessive) at += 2;
    } else if (at > 0 && title.charCodeAt(at) === SLASH && title.startsWith(" / ", at - 1)) break;
    else at++;
  }
  return words;
}
