import fc from "fast-check";
import { expect, it } from "vitest";
import { Fingerprint } from "../../../src/marc/fingerprint.js";
import { NumberTable, Register, UNKNOWN } from "../../../src/records/memo/table.js";

function printOf(text) {
  const print = new Fingerprint();
  print.start(0);
  print.addText(text);
  return print;
}

it("a table gives a fingerprint's own number or none, and always has the latest", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(30), { maxLength: 200, size: "max" }), fc.constantFrom(1, 4), (numbers, groups) => {
      const table = new NumberTable(groups);
      for (const number of numbers) {
        const print = printOf(`key ${number}`);
        if (table.get(print) === UNKNOWN) table.set(print, number);
        expect(table.get(print)).toBe(number);
      }
    }),
    { seed: 43, numRuns: 100 },
  );
});

it("a register numbers each value once, until it is full and cleared", () => {
  const register = new Register(4);
  const numberOf = (text) => register.numberOf(printOf(text), () => text);
  expect([[..."abacd"].map(numberOf), register.at(2), register.isFull]).toEqual([[0, 1, 0, 2, 3], "c", true]);
  register.clear();
  expect([register.isFull, numberOf("d"), register.at(0)]).toEqual([false, 0, "d"]);
});

it("texts that differ in a character or two have different fingerprints", () => {
  const prints = new Set();
  for (let number = 0; number < 200_000; number++) {
    const { low, high } = printOf(`Township ${number} (Ohio)`);
    prints.add(`${low} ${high}`);
  }
  expect(prints.size).toBe(200_000);
});
