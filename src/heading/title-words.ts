import { keyOf } from "../gazetteer/key.js";

const MOST_WORDS = 60;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}]/uy;
const POSSESSIVE = /['’]s\b/iy;
const SLASH = 0x2f;

/** A word of a title, from `start` to `end`, without its possessive ending. */
export class Word {
  private known: string | undefined;

  constructor(
    private readonly title: string,
    readonly start: number,
    readonly end: number,
    readonly possessive: boolean,
  ) {}

  /** Made only when it is asked for, since most titles are ruled out by their few capitalized words. */
  get key(): string {
    this.known ??= keyOf(this.title.slice(this.start, this.end));
    return this.known;
  }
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

/** The words of a title up to its statement of responsibility. */
export function wordsOfTitle(title: string): Word[] {
  const words: Word[] = [];
  let at = 0;
  while (at < title.length && words.length < MOST_WORDS) {
    const start = at;
    while (at < title.length && isInWord(title, at)) at++;
    if (at > start) {
      const possessive = at < title.length && title.charAt(at) !== " " && isAt(POSSESSIVE, title, at);
      words.push(new Word(title, start, at, possessive));
      if (possessive) at += 2;
    } else if (at > 0 && title.charCodeAt(at) === SLASH && title.startsWith(" / ", at - 1)) break;
    else at++;
  }
  return words;
}
