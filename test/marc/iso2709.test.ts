import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ByteCache } from "../../src/marc/byte-cache.js";
import { copyEntries, lengthIn, offsetIn } from "../../src/marc/formats/iso2709-directory.js";
import { SubfieldPool } from "../../src/marc/subfield-pool.js";
import { isoRecord, readAll } from "./files.js";

const runs = { seed: 43, numRuns: 300 };
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

describe("a directory entry", () => {
  it("is read and moved at every offset that it can have", () => {
    const entry = (offset) => `2450123${String(offset).padStart(5, "0")}`;
    const offsets = Array.from({ length: 99_983 }, (_, offset) => offset);
    const from = Buffer.from(offsets.map(entry).join(""));
    const to = Buffer.alloc(from.length);
    copyEntries(viewOf(from), 0, from.length, viewOf(to), 0, [{ offset: 5, growth: 17 }]);
    expect(offsets.filter((offset) => offsetIn(viewOf(from), 12 * offset) !== offset)).toEqual([]);
    expect(to.toString() === offsets.map((offset) => entry(offset < 5 ? offset : offset + 17)).join("")).toBe(true);
  });

  it("has no number where any byte is no digit", () => {
    for (let at = 3; at < 12; at++) {
      const accepted = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => {
        const view = viewOf(Buffer.from("245099900999").fill(byte, at, at + 1));
        return lengthIn(view, 0) >= 0 && offsetIn(view, 0) >= 0;
      });
      expect(Buffer.from(accepted).toString()).toBe("0123456789");
    }
  });
});

it("a cache of bytes never gives the value of other bytes", () => {
  const key = fc.uint8Array({ max: 1, maxLength: 6 });
  const long = key.map((bytes) => Uint8Array.of(...new Uint8Array(43), ...bytes));
  let found = 0;
  fc.assert(
    fc.property(fc.array(fc.oneof(key, long), { maxLength: 80, size: "max" }), (keys) => {
      const cache = new ByteCache(4);
      for (const bytes of keys) {
        const known = cache.find(viewOf(bytes), 0, bytes.length);
        if (known === undefined && cache.isRecurring()) cache.keep(bytes.join());
        if (known === undefined) continue;
        expect(known).toBe(bytes.join());
        found++;
      }
    }),
    runs,
  );
  expect(found).toBeGreaterThan(100);
});

describe("a pooled field", () => {
  const pool = new SubfieldPool((code, value) => ({ code, value }));
  const recordWith = async (data) =>
    (await readAll(isoRecord(["001 a", `650  0 ${data}`], { encoding: "latin1" })))[0].record;

  it("is the decoded field without its identifiers, if it is given at all", async () => {
    const piece = fc.constantFrom(
      "$a",
      "$z",
      "$0",
      "$2",
      "\x1f",
      "Ohio",
      " ",
      "x".repeat(44),
      "&",
      "#",
      "&#x41;",
      "\xe2e",
      "\xc3\xa9",
      "\x1b(N",
      "\t",
    );
    let given = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
        const record = await recordWith(`$a${pieces.join("")}`);
        const decoded = record.field(1);
        const subfields = decoded.subfields.filter(({ code }) => code !== "0");
        for (const pooled of [1, 2, 3].map(() => record.pooledField(1, pool)).filter(Boolean)) {
          expect(pooled).toEqual({ ...decoded, subfields });
          given++;
        }
      }),
      runs,
    );
    expect(given).toBeGreaterThan(100);
  });

  it("shares a subfield that comes again with other records", async () => {
    const records = await Promise.all(["Art", "Music", "Dance"].map((topic) => recordWith(`$a${topic}$zPeru`)));
    const [, second, third] = records.map((record) => record.pooledField(1, pool).subfields[1]);
    expect(third).toBe(second);
  });
});
