/** When a name needs quotes. */
import type { Name } from "../../kb/logic/formula.js";

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** As people would write it. */
export function plainName(name: Name): string {
  return name.described || /^[\p{L}][\p{L}\p{M}\d '’-]*$/u.test(name.text) ? name.text : quoted(name.text);
}

/** So that it reads back as the same name, whatever has been said before. */
export function exactName(name: Name): string {
  return name.described ? name.text : quoted(name.text);
}
