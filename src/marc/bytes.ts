/**
 * A string with one character for each byte. The readers find structure in such strings and decode only the values
 * that are asked for, so bytes that are invalid in every encoding still come out as they went in.
 */
export type ByteString = string;

const BLOCK = 8192;

/** Where the runtime has a native conversion it is many times faster. */
const native = (
  globalThis as { Buffer?: { prototype: { latin1Slice?(this: Uint8Array, start: number, end: number): string } } }
).Buffer?.prototype.latin1Slice;

export function byteString(bytes: Uint8Array, start = 0, end: number = bytes.length): ByteString {
  const stop = Math.min(end, bytes.length);
  if (start >= stop) return "";
  if (native) return native.call(bytes, start, stop);
  let text = "";
  for (let at = start; at < stop; at += BLOCK) {
    text += String.fromCharCode(...bytes.subarray(at, Math.min(at + BLOCK, stop)));
  }
  return text;
}

export function writeBytes(text: ByteString, target: Uint8Array, at: number): void {
  for (let index = 0; index < text.length; index++) target[at + index] = text.charCodeAt(index);
}

const POOL_BYTES = 64 * 1024;
let pool = new ArrayBuffer(0);
let poolView = new DataView(pool);
let pooled = 0;

/** Zeroed bytes for short-lived use. They are cut from a pool, since each buffer of its own is slow to make. */
export function allocate(length: number): Uint8Array {
  if (pooled + length > poolView.byteLength) {
    pool = new ArrayBuffer(Math.max(POOL_BYTES, length));
    poolView = new DataView(pool);
    pooled = 0;
  }
  pooled += length;
  return new Uint8Array(pool, pooled - length, length);
}

/** A view of the whole buffer that the bytes lie in. */
export function viewOfPool({ buffer }: Uint8Array): DataView {
  return buffer === pool ? poolView : new DataView(buffer);
}

export function bytesOf(text: ByteString): Uint8Array {
  const bytes = allocate(text.length);
  writeBytes(text, bytes, 0);
  return bytes;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Collects a stretch of input, or the output for one. */
export class ByteWriter {
  bytes: Uint8Array;
  view: DataView;
  length = 0;

  /** It begins in `room`, and moves if that is too small. */
  constructor(room: Uint8Array) {
    this.bytes = room;
    this.view = new DataView(room.buffer, room.byteOffset, room.length);
  }

  copy(source: Uint8Array, start: number, end: number): void {
    if (end <= start) return;
    this.reserve(end - start);
    this.bytes.set(source.subarray(start, end), this.length);
    this.length += end - start;
  }

  write(text: ByteString | Uint8Array): void {
    this.reserve(text.length);
    if (typeof text === "string") writeBytes(text, this.bytes, this.length);
    else this.bytes.set(text, this.length);
    this.length += text.length;
  }

  /** Makes room for bytes that the caller writes, and gives where they go. */
  extend(length: number): number {
    this.reserve(length);
    this.length += length;
    return this.length - length;
  }

  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.written());
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
