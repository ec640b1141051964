import type { Key } from "../../src/cli/chat/input/keys.js";

/** Keys from a shorthand in which "<ctrl-a>" is a named key and any other character is typed. */
export function keys(shorthand: string): Key[] {
  return Array.from(
    shorthand.matchAll(/<([a-z_\\-]+)>|./gsu),
    ([text, name]): Key => (name ? { kind: "named", name } : { kind: "text", text }),
  );
}
