// A quick way through the common case of a large file: regular records that gain one field or none.
import type { ByteString } from "../bytes.js";
import type { Encoding } from "../encodings/encoding.js";
import type { Splice, Splitter } from "../format.js";
import { MAX_RECORD_BYTES } from "../limits.js";
import { skipFiller } from "./iso2709-directory.js";
import { Insertion } from "./iso2709-insertion.js";
import { RegularRecord } from "./iso2709-regular.js";

/** Settles records while they are cut, so that they need no piece, editor or result of their own. */
export interface Shortcut {
  /** The tag of the field that it adds. */
  readonly tag: number;
  readonly changedOnly: boolean;
  /** The bytes of the record's new field, or "" for none. Nothing leaves the record to the editor. */
  settle(record: RegularRecord): ByteString | undefined;
}

/** Gives as one frame the records from `start` on that the shortcut settles, or nothing if it leaves the first. */
export function runSplitter(shortcut: Shortcut, encoding: Encoding | undefined): Splitter {
  const record = new RegularRecord(encoding);
  return (stretch, start) => {
    const { bytes, isLast } = stretch;
    const splices: Splice[] = [];
    let records = 0;
    let end = start;
    while (record.take(stretch, end)) {
      const next = skipFiller(bytes, record.end);
      if ((next + 3 > bytes.length && !isLast) || next - start > MAX_RECORD_BYTES) break;
      const data = shortcut.settle(record);
      if (data === undefined) break;
      if (data) splices.push(new Insertion(stretch, record, shortcut.tag, data));
      else if (shortcut.changedOnly) splices.push({ start: end, end: next, text: "" });
      records++;
      end = next;
    }
    return records > 0 ? { kind: "frame", end, splices, records } : undefined;
  };
}
