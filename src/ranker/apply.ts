import type { Heading, Part, Role } from "../heading/heading.js";
import { Findings, type Knowledge } from "../rules/findings.js";
import { RULES } from "../rules/index.js";
import type { Reading, Rule } from "../rules/rule.js";

const READERS = new Map<Role, Rule[]>();
for (const rule of RULES) for (const role of rule.roles ?? []) READERS.set(role, [...(READERS.get(role) ?? []), rule]);

/** Most parts are topics, periods, forms and works that no rule codes. */
export function isPlain(part: Part): boolean {
  const { role } = part;
  return role === "topic" ? part.entry === undefined : role === "form" || role === "period" || role === "work";
}

/** Whether plain parts may change what the part yields. For others they count only by standing between two places. */
export function heedsPlainParts({ role }: Part): boolean {
  return role === "nationality" || role === "people" || role === "event";
}

/** Offers each part to the rules until one settles it. Unless it `explains`, the findings have no sentences. */
export function applyRules(heading: Heading, knowledge: Knowledge, explains: boolean): Reading {
  const findings = new Findings(heading, knowledge, explains);
  for (const part of heading.parts) {
    if (isPlain(part)) continue;
    for (const rule of READERS.get(part.role) ?? []) if (rule.read?.(part, findings)) break;
  }
  return findings;
}
