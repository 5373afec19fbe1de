// Records' subjects on their way to another thread. Objects are slow to send, so they go as numbers and strings,
// and a subfield that has been sent before goes as its place in a table that both threads keep.
import type { Field, Subfield } from "../../heading/field.js";
import { RecurringSubfield } from "../../heading/segments.js";
import { NUMERIC_TAGS } from "../../marc/formats/iso2709-directory.js";
import { SubfieldPool } from "../../marc/subfield-pool.js";
import type { Flavour } from "../../records/subjects.js";

export interface Question {
  readonly flavour: Flavour;
  readonly headings: readonly (Field | string)[];
  /** Nothing as long as it is not known to matter. */
  readonly title: string | undefined;
}

/**
 * For each record, `numbers` has its flags and its number of headings. For each heading it has `AS_IT_IS`, or the
 * number of subfields, the tag and the indicators; and for each subfield its place in the table, or its code, negated
 * and marked with `TO_KEEP` if it takes the next place. `rest` has what those numbers leave out, in their order.
 */
export interface PackedQuestions {
  readonly numbers: Int32Array<ArrayBuffer>;
  readonly rest: readonly (Field | string)[];
}

const TABLE_SIZE = 16_384;
const UNIMARC = 1;
const TITLED = 2;
const AS_IT_IS = -1;
const TO_KEEP = 0x10000;
const TAG_NUMBERS = new Map(NUMERIC_TAGS.map((tag, number) => [tag, number]));

class NumberedSubfield implements Subfield {
  /** How many subfields the table had taken before this one. */
  serial = -TABLE_SIZE - 1;

  constructor(
    readonly code: string,
    readonly value: string,
  ) {}
}

function isRegular({ ind1, ind2, subfields }: Field): boolean {
  if (ind1.length !== 1 || ind2.length !== 1) return false;
  for (const { code } of subfields) if (code.length !== 1) return false;
  return true;
}

/** Packs questions for one `QuestionReader`, which must get them all and in order. */
export class QuestionWriter {
  /** Subfields from this pool are sent only once. */
  readonly pool = new SubfieldPool((code, value) => new NumberedSubfield(code, value));
  private taken = 0;
  private numbers = new Int32Array(4096);
  private length = 0;
  private readonly rest: (Field | string)[] = [];

  add({ flavour, headings, title }: Question): void {
    this.push((flavour === "unimarc" ? UNIMARC : 0) | (title === undefined ? 0 : TITLED));
    this.push(headings.length);
    if (title !== undefined) this.rest.push(title);
    for (const heading of headings) this.addHeading(heading);
  }

  /** The questions that have been added since the last call. */
  take(): PackedQuestions {
    const numbers = this.numbers.slice(0, this.length);
    this.length = 0;
    return { numbers, rest: this.rest.splice(0) };
  }

  private addHeading(heading: Field | string): void {
    const tag = typeof heading !== "string" && isRegular(heading) ? TAG_NUMBERS.get(heading.tag) : undefined;
    if (tag === undefined || typeof heading === "string") {
      this.push(AS_IT_IS);
      this.rest.push(heading);
      return;
    }
    this.push(heading.subfields.length);
    this.push(tag);
    this.push((heading.ind1.charCodeAt(0) << 16) | heading.ind2.charCodeAt(0));
    for (const subfield of heading.subfields) {
      const isPooled = subfield instanceof NumberedSubfield;
      if (isPooled && subfield.serial >= this.taken - TABLE_SIZE) {
        this.push(subfield.serial % TABLE_SIZE);
        continue;
      }
      if (isPooled) subfield.serial = this.taken++;
      this.push(~(subfield.code.charCodeAt(0) | (isPooled ? TO_KEEP : 0)));
      this.rest.push(subfield.value);
    }
  }

  private push(number: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.length++] = number;
  }
}

export class QuestionReader {
  private readonly table = new Array<Subfield | undefined>(TABLE_SIZE).fill(undefined);
  private taken = 0;

  unpack({ numbers, rest }: PackedQuestions): Question[] {
    const questions: Question[] = [];
    let at = 0;
    let next = 0;
    const subfield = (number: number): Subfield => {
      if (number >= 0) return this.table[number] as Subfield;
      const code = String.fromCharCode(~number & 0xffff);
      const made = new RecurringSubfield(code, rest[next++] as string);
      if (~number & TO_KEEP) this.table[this.taken++ % TABLE_SIZE] = made;
      return made;
    };
    const field = (count: number): Field => {
      const tag = NUMERIC_TAGS[numbers[at++] as number] as string;
      const indicators = numbers[at++] as number;
      const subfields = new Array<Subfield>(count);
      for (let index = 0; index < count; index++) subfields[index] = subfield(numbers[at++] as number);
      return {
        tag,
        ind1: String.fromCharCode(indicators >>> 16),
        ind2: String.fromCharCode(indicators & 0xffff),
        subfields,
      };
    };
    while (at < numbers.length) {
      const flags = numbers[at++] as number;
      const headings = new Array<Field | string>(numbers[at++] as number);
      const title = flags & TITLED ? (rest[next++] as string) : undefined;
      for (let index = 0; index < headings.length; index++) {
        const count = numbers[at++] as number;
        headings[index] = count === AS_IT_IS ? (rest[next++] as Field | string) : field(count);
      }
      questions.push({ flavour: flags & UNIMARC ? "unimarc" : "marc21", headings, title });
    }
    return questions;
  }
}
