import type { Rule } from "./rule.js";

export const biography: Rule = {
  id: "biography",
  roles: ["person"],
  read: (part, findings) => part.role === "person" && findings.withhold("biography", part.text, "person"),
};
