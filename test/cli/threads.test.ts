import { describe, expect, it } from "vitest";
import { packAnswer, unpackAnswer } from "../../src/cli/threads/answers.js";
import { QuestionReader, QuestionWriter } from "../../src/cli/threads/questions.js";
import { suggest } from "../../src/index.js";
import { subjectsOf } from "../../src/records/subjects.js";
import { field, readAll, WRITERS } from "../marc/files.js";

const plain = (value) => JSON.parse(JSON.stringify(value));

describe("questions", () => {
  const sent = (writer, reader, questions) => {
    for (const question of questions) writer.add(question);
    return plain(reader.unpack(structuredClone(writer.take())));
  };

  it("arrive as they were asked, whatever their headings are like", () => {
    const odd = [
      { ...field("650  0 $aArt"), ind2: "" },
      { ...field("650  0 $aArt"), tag: "6XX" },
      { ...field("650  0 $aArt"), ind1: "\uffee", subfields: [{ code: "東", value: "" }] },
      { ...field("650  0 $aArt"), subfields: [{ code: "ab", value: "Art" }] },
    ];
    const questions = [
      { flavour: "marc21", headings: [field("651  7 $aPeru$2fast"), "Art--Peru", ...odd] },
      { flavour: "unimarc", headings: [], title: "" },
      { flavour: "unimarc", headings: [field("607    $aPérou")], title: "Lima" },
    ];
    expect(sent(new QuestionWriter(), new QuestionReader(), questions)).toEqual(questions);
  });

  it("keep their subfields when more come again than the table holds", async () => {
    const town = (number) => `651  0 $aTown ${number}$aTown ${number}$zPeru`;
    const lines = Array.from({ length: 700 }, (_, at) => Array.from({ length: 50 }, (_, more) => town(50 * at + more)));
    const [writer, reader] = [new QuestionWriter(), new QuestionReader()];
    for (const { record } of await readAll(WRITERS.iso2709([...lines, ...lines.slice(0, 100)]))) {
      const [pooled, decoded] = [writer.pool, undefined].map((pool) => subjectsOf(record, "marc21", pool).headings);
      const [{ headings }] = sent(writer, reader, [{ flavour: "marc21", headings: pooled }]);
      expect(JSON.stringify(headings)).toBe(JSON.stringify(decoded));
    }
  });
});

describe.each([["Mexicans--United States"], ["Hopi language"], ["Tunisa"], ["Chemistry"]])(
  "the answer for %s",
  (heading) => {
    const suggestion = suggest(heading);
    const returned = (brief, lacksTitle) => unpackAnswer(packAnswer({ suggestion, lacksTitle }, brief));
    const gist = ({ codes, unresolved }) => [codes.map(({ code, confidence }) => [code, confidence]), unresolved];

    it("comes back whole", () => expect(returned(false, true)).toEqual({ suggestion, lacksTitle: true }));

    it("keeps its codes and unknown places when it is brief", () => {
      expect(gist(returned(true, false).suggestion)).toEqual(gist(suggestion));
      expect([true, false].map((lacksTitle) => returned(true, lacksTitle).lacksTitle)).toEqual([true, false]);
    });
  },
);
