const MOST_SPARE = 4;

/** Large buffers that are used again and again, since fresh memory is slow to get and leaves garbage. */
export class Buffers {
  private readonly spare: Uint8Array[] = [];

  /** Bytes with any content. */
  take(length: number): Uint8Array {
    const spare = this.spare.pop();
    // The next one may be asked to be a little longer.
    return (spare && spare.length >= length ? spare : new Uint8Array(length + (length >> 2))).subarray(0, length);
  }

  /** Takes back the whole buffer that the bytes lie in. Nothing else may read it any more. */
  giveBack({ buffer }: Uint8Array): void {
    if (this.spare.length < MOST_SPARE) this.spare.push(new Uint8Array(buffer));
  }
}
