import { createReadStream, fstatSync, openSync } from "node:fs";
import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { type Chunks, chunksOf, gzipError, isGzip, peek } from "../marc/source.js";
import { UsageError } from "./errors.js";
import { fileError } from "./file-errors.js";

const READ_BYTES = 2 * 1024 * 1024;
const CHUNK_BYTES = 256 * 1024;

/** A file of records that is being read. */
export interface InputFile {
  /** What to call it in a message. */
  readonly name: string;
  /** Its bytes, unpacked. */
  readonly chunks: Chunks;
  readonly wasGzipped: boolean;
  /** How much of it has been read, from 0 to 1. Undefined for a pipe. */
  share(): number | undefined;
}

async function* gunzip(chunks: Chunks): Chunks {
  const source = Readable.from(chunks, { highWaterMark: 1 });
  const unpacked = source.pipe(createGunzip({ chunkSize: CHUNK_BYTES }));
  source.on("error", (error) => unpacked.destroy(error));
  try {
    yield* unpacked;
  } catch (error) {
    throw error instanceof UsageError ? error : gzipError(error);
  } finally {
    source.destroy();
  }
}

/** Opens a file, or standard input for `-`. */
export async function openInput(path: string): Promise<InputFile> {
  const name = path === "-" ? "standard input" : path;
  if (path === "-" && process.stdin.isTTY) throw new UsageError("Nothing is piped to standard input. Name a file.");
  let size = 0;
  let read = 0;
  async function* readChunks(): Chunks {
    try {
      const fd = path === "-" ? 0 : openSync(path, "r");
      const status = fstatSync(fd);
      size = status.isFile() ? status.size : 0;
      const stream = fd === 0 && size === 0 ? process.stdin : createReadStream("", { fd, highWaterMark: READ_BYTES });
      for await (const chunk of chunksOf(stream)) {
        read += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw fileError("read", name, error);
    }
  }
  const [head, chunks] = await peek(readChunks(), 2);
  const wasGzipped = isGzip(head);
  return {
    name,
    chunks: wasGzipped ? gunzip(chunks) : chunks,
    wasGzipped,
    share: () => (size ? read / size : undefined),
  };
}
