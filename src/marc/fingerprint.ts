// The halves of a fingerprint shift by different amounts, so that no change in the next word can undo one in both.
export function mixLow(low: number, word: number): number {
  const product = Math.imul(low ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function mixHigh(high: number, word: number): number {
  const product = Math.imul(high ^ word, 0x85ebca6b);
  return product ^ (product >>> 13);
}

/** A hash of 64 bits, in two halves, which stands for the numbers and texts that were added to it. */
export class Fingerprint {
  private readonly halves = new Int32Array(2);

  get low(): number {
    return this.halves[0] as number;
  }

  get high(): number {
    return this.halves[1] as number;
  }

  /** Begins anew. */
  start(number: number): void {
    this.halves[0] = mixLow(0x243f6a88, number);
    this.halves[1] = mixHigh(0x13198a2e, number);
  }

  /** Adds a number, or the two halves of another fingerprint. */
  add(low: number, high: number = low): void {
    this.halves[0] = mixLow(this.low, low);
    this.halves[1] = mixHigh(this.high, high);
  }

  addText(text: string): void {
    let low = mixLow(this.low, text.length);
    let high = mixHigh(this.high, text.length);
    for (let at = 0; at < text.length; at += 2) {
      const pair = text.charCodeAt(at) | (at + 1 < text.length ? text.charCodeAt(at + 1) << 16 : 0);
      low = mixLow(low, pair);
      high = mixHigh(high, pair);
    }
    this.halves[0] = low;
    this.halves[1] = high;
  }
}
