import { Cache } from "../gazetteer/cache.js";
import { keyOf } from "../gazetteer/key.js";
import type { Places } from "../gazetteer/places.js";
import { readBody, readUnit } from "./body.js";
import { readEvent, readListedEvent } from "./event.js";
import type { Part } from "./heading.js";
import type { Marking } from "./layouts.js";
import type { Segment } from "./segments.js";
import { placePart, readSubject } from "./subject.js";

/** Reads one main heading or subdivision by itself, as its marking asks. Each distinct text is read once. */
export class SegmentReader {
  private readonly readers: Readonly<Partial<Record<Marking | "subdivision", Cache<readonly Part[]>>>>;

  constructor(private readonly places: Places) {
    const meeting = (text: string): Part =>
      readListedEvent(places, text, keyOf(text)) ??
      readEvent(places, text, keyOf(text), "event") ??
      readBody(places, text);
    this.readers = {
      topic: new Cache((text) => readSubject(places, text, "topic")),
      unmarked: new Cache((text) => readSubject(places, text, "untagged")),
      subdivision: new Cache((text) => readSubject(places, text, "subdivision")),
      place: new Cache((text) => this.readPlace(text)),
      jurisdiction: new Cache((text) => [this.readJurisdiction(text, true)]),
      body: new Cache((text) => this.readBodyName(text)),
      unit: new Cache((text) => [readUnit(places, text)]),
      form: new Cache((text) => [this.readCodedArea(text) ?? this.readForm(text)]),
      period: new Cache((text) => [this.readCodedArea(text) ?? { role: "period", text }]),
      meeting: new Cache((text) => [meeting(text)]),
      partner: new Cache((text) => [
        places.recognize(text) ? placePart(text, places.recognize(text)) : { role: "work", text },
      ]),
    };
  }

  partsOf(segment: Segment): readonly Part[] {
    segment.parts ??= this.read(segment);
    return segment.parts;
  }

  private read({ text, marking, main }: Segment): readonly Part[] {
    const reader = this.readers[!main && (marking === "topic" || marking === "unmarked") ? "subdivision" : marking];
    if (reader) return reader.get(text);
    return [{ role: marking === "person" || marking === "work" || marking === "title" ? marking : "form", text }];
  }

  /** A form may carry a nationality: `Personal narratives, American`. */
  private readForm(text: string): Part {
    const [part] = text.includes(",") ? readSubject(this.places, text, "subdivision") : [];
    return part?.role === "nationality" ? part : { role: "form", text };
  }

  /** A place under the wrong subfield code: `$v Egypt`. */
  private readCodedArea(text: string): Part | undefined {
    const isArea = this.places.gazetteer.find("place", keyOf(text))?.kind === "area";
    return isArea ? placePart(text, this.places.recognize(text)) : undefined;
  }

  /** MeSH means the state by `Washington` and the city by `Rome`. The tables list such names with `(MeSH)`. */
  meshPlace({ text }: Segment): readonly Part[] | undefined {
    const entry = this.places.gazetteer.find("place", `${keyOf(text)} mesh`);
    return entry && [placePart(text, this.places.containment.placeOf(entry))];
  }

  /** Records put events, bodies and topics in place subfields too. */
  private readPlace(text: string): readonly Part[] {
    const place = this.places.resolve(text);
    if (place?.codes[0] || place?.basis === "nowhere") return [placePart(text, place)];
    const [other] = readSubject(this.places, text, "topic");
    const isNamed = (other?.role === "event" || other?.role === "body") && other.areas;
    const isKnown = isNamed || other?.role === "people" || (other?.role === "place" && other.place);
    return [isKnown && other ? other : placePart(text, place)];
  }

  private readJurisdiction(text: string, tagged: boolean): Part {
    const body = readBody(this.places, text);
    if (!tagged && body.from === "listed") return body;
    const place = tagged && body.from !== "listed" ? this.places.resolve(text) : this.places.recognize(text);
    const isJurisdiction = place?.codes[0] && (tagged || place.basis === "area");
    return isJurisdiction ? { ...placePart(text, place), headsBody: true } : body;
  }

  /** Records do not always put a subordinate body in its own subfield. */
  private readBodyName(text: string): readonly Part[] {
    const parts = text.includes(". ") ? readSubject(this.places, text, "untagged") : [];
    return parts.length === 2 && parts[1]?.role === "body" ? parts : [this.readJurisdiction(text, false)];
  }
}
