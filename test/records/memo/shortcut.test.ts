import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { createEngine } from "../../../src/index.js";
import { inChunks, isoRecord, LEADER, WRITERS } from "../../marc/files.js";
import { byEditor, byShortcut } from "./both-ways.js";

const engine = createEngine({
  gazetteer: "name\tcodes\tkind\tlocal_code\tlocal_source\nDayton (Ohio)\tn-us-oh\tplace\tn-us-oh-day\tXyz\n",
});

/** Few enough to meet again in other fields, subfields and orders, where a memory might take one for another. */
const WORDS =
  `Birds|History|Art|Maps|20th century|Influence|Foreign relations|Civilization|Periodicals|Study and teaching
Ohio|Dayton|Dayton (Ohio)|Paris|Texas|France|Georgia|Europe|Europe, Western|United States|Middle West|Soviet Union
Mexicans|Hopi Indians|Dakota Indians|Wars, 1862-1865|Art, French|American literature|French influences|Hopi language
World War, 1939-1945|Campaigns|Gettysburg, Battle of, Gettysburg, Pa., 1863|Ohio State University|Congress|Rhine River
(Dayton, Ohio)|(1990 :|Peru)|Washington, George|Xqzzyvia|Tunisa|Washington (D.C.)|Mass|N.Y|Art--Peru|Peru - Lima
Québec|Que&#x301;bec|Qu\xe2ebec|東京|A\x1b(NBC\x1b(B|fast|lcsh|lcgft|| |.`.split(/[|\n]/);
const TITLES = ["Birds", "Birds of Ohio", "A history of Peru and Chile", "birds of texas", "Mémoires du Québec", ""];

const subfield = fc
  .tuple(
    fc.constantFrom(..."xxxzzzzyvvaabcdeght0226"),
    fc.constantFrom(...WORDS),
    fc.constantFrom("", "", "", ".", ".", ",", " ", ".."),
  )
  .map((pieces) => `$${pieces.join("")}`);
const heading = fc
  .tuple(
    fc.constantFrom(..."650 650 650 651 651 600 610 611 630 647 648 653 655 662 690".split(" ")),
    fc.constantFrom(..." 12"),
    fc.constantFrom(..."000000277456 "),
    fc.option(fc.constantFrom(...WORDS), { freq: 20 }),
    fc.array(subfield, { maxLength: 3 }),
  )
  .map(([tag, ind1, ind2, main, rest]) => `${tag} ${ind1}${ind2} ${main === null ? "" : `$a${main}`}${rest.join("")}`);
const record = fc
  .record({
    before: fc.subarray(["001 id", "040    $aXyz", "050    $aQL1", "020    $a1"]),
    area: fc.constantFrom([], [], [], [], [], [], ["043    $an-us---"], ["043    $a "], ["043    $bx", "043    $ae"]),
    title: fc.option(fc.constantFrom(...TITLES), { freq: 20 }),
    headings: fc.array(heading, { maxLength: 4 }),
    type: fc.constantFrom(..."aaaaaaaaez"),
    encoding: fc.constantFrom("utf8", "utf8", "latin1"),
    filler: fc.constantFrom("", "", "", "\r\n"),
  })
  .map(({ before, area, title, headings, type, encoding, filler }) => {
    const lines = [...before, ...area, ...(title === null ? [] : [`245 10 $a${title}`]), ...headings];
    const leader = LEADER.slice(0, 6) + type + LEADER.slice(7);
    return Buffer.concat([isoRecord(lines, { leader, encoding }), Buffer.from(filler)]);
  });

const book = (...lines) => ["001 id", "245 10 $aBirds", ...lines];
const FIRST = isoRecord(book("651  0 $aPeru"));
const fileOf = (count, seed) => Buffer.concat([FIRST, ...fc.sample(record, { seed, numRuns: count })]);

async function expectSame(file, options, source = file) {
  const expected = await byEditor(file, engine, options);
  expect(await byShortcut(source, engine, options)).toEqual(expected);
  return expected;
}

describe("the shortcut", () => {
  it("settles a regular record without the editor", async () => {
    const conclude = vi.spyOn(engine, "conclude");
    const { records } = await byShortcut(FIRST, engine);
    expect([records[0].includes("\x1fas-pe---\x1e"), conclude.mock.calls.length]).toEqual([true, 0]);
    conclude.mockRestore();
  });

  it.each([
    {},
    { minConfidence: "possible" },
    { minConfidence: "certain", changedOnly: true },
    { maxCodes: 1 },
    { iso: true, localCodes: true },
    { existing: "merge", changedOnly: true },
    { existing: "replace", encoding: "marc-8" },
  ])("does what the editor does with %j", async (options) => {
    const { counts } = await expectSame(fileOf(4000, 43 + JSON.stringify(options).length), options);
    expect(counts.enriched).toBeGreaterThan(1000);
  });

  it("does so beside damaged records, in chunks of any size", async () => {
    const file = fileOf(400, 43);
    const damage = fc.array(fc.tuple(fc.integer({ min: FIRST.length, max: file.length - 1 }), fc.nat(255)), {
      minLength: 20,
      maxLength: 60,
    });
    await fc.assert(
      fc.asyncProperty(damage, fc.integer({ min: 1, max: 5000 }), async (changes, size) => {
        const bytes = Buffer.concat([file, file]);
        for (const [at, byte] of changes) bytes[at] = byte;
        expect((await expectSame(bytes, {}, inChunks(bytes, size))).damaged).not.toEqual([]);
      }),
      { seed: 43, numRuns: 15 },
    );
  });

  it("moves offsets across every carry, and leaves a record without room to the editor", async () => {
    const note = (length) => `500    $a${"x".repeat(length)}`;
    const records = [0, 70, 970, 9970, 19_970, 79_970, 88_800, 99_760].flatMap((size) =>
      Array.from({ length: 40 }, (_, more) => {
        const notes = Array.from({ length: Math.floor(size / 9000) }, () => note(8995));
        return book(...notes, note(Math.max(0, (size % 9000) + more - 20)), "651  0 $aPeru");
      }),
    );
    const { counts } = await expectSame(WRITERS.iso2709(records));
    expect([counts.enriched > 280, counts.damaged > 0]).toEqual([true, true]);
  });

  it("is right after its memory has filled up", async () => {
    const name = (number) => `Xq${[...String(number)].map((digit) => "bcdfghjklm"[digit]).join("")}`;
    const records = Array.from({ length: 17_000 }, (_, at) =>
      book(`651  0 $a${name(at)}`, `650  0 $aArt$z${["Peru", "Ohio", "Chad"][at % 3]}`),
    );
    const { places } = await expectSame(WRITERS.iso2709(records));
    expect(Object.keys(places)).toHaveLength(17_000);
  });
});
