// The text of the values in a store.
import type { Code } from "./code.js";
import { type Entry, GROUP_OF_KIND, type Kind, type Nationality } from "./entry.js";

const KINDS = Object.keys(GROUP_OF_KIND) as Kind[];
const codes = (text = ""): Code[] => (text ? text.split(" ") : []);

export function packEntries(entries: readonly Entry[]): string {
  const packed = entries.map((entry) => {
    const possible = entry.possible.length > 0 ? `,${entry.possible.join(" ")}` : "";
    return KINDS.indexOf(entry.kind).toString(36) + entry.codes.join(" ") + possible;
  });
  return [...new Set(packed)].join("/");
}

export function unpackEntries(value: string): Entry[] {
  return value.split("/").map((packed) => {
    const [written, possible] = packed.slice(1).split(",");
    const kind = KINDS[Number.parseInt(packed.charAt(0), 36)] ?? "place";
    return { kind, codes: codes(written), possible: codes(possible) };
  });
}

export function packNationality(nationality: Nationality): string {
  const { codes, possible, literature, language } = nationality;
  return [codes.join(" "), possible.join(" "), literature.join(" "), language ? "1" : ""].join(",");
}

export function unpackNationality(value: string): Nationality {
  const [written, possible, literature, language] = value.split(",");
  return {
    codes: codes(written),
    possible: codes(possible),
    literature: codes(literature),
    language: language === "1",
    settled: false,
  };
}
