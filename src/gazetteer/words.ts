// The words of a key or a name, found without splitting it, which is slow.
const SPACE = 0x20;

export function firstWord(key: string): string {
  const space = key.indexOf(" ");
  return space < 0 ? key : key.slice(0, space);
}

/** The last word of a key, which says what kind of thing it names. */
export function lastWord(key: string): string {
  return key.slice(spaceBefore(key, key.length) + 1);
}

/** Where the last space before `end` is, or -1. */
export function spaceBefore(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && text.charCodeAt(at) !== SPACE) at--;
  return at;
}

/** Where the last few spaces are, from left to right. */
export function lastSpaces(text: string, most: number): number[] {
  const spaces: number[] = [];
  for (let at = spaceBefore(text, text.length); at >= 0 && spaces.length < most; at = spaceBefore(text, at))
    spaces.push(at);
  return spaces.reverse();
}

/** Whether a word of the key is in the list. */
export function hasWordIn(key: string, list: ReadonlySet<string>): boolean {
  for (let end = key.length; end > 0; ) {
    const space = spaceBefore(key, end);
    if (list.has(key.slice(space + 1, end))) return true;
    end = space;
  }
  return false;
}
