/** Form storage: named strings with segment gaps. */
import { MAX_CHARACTERS, runaway } from "./budget.js";

/** A number is a segment gap: the index of the argument that fills it. */
type Form = readonly (string | number)[];

export class Forms {
  private readonly forms = new Map<string, Form>();

  has(name: string): boolean {
    return this.forms.has(name);
  }

  define(name: string, text: string): void {
    this.forms.set(name, [text]);
  }

  delete(name: string): void {
    this.forms.delete(name);
  }

  segment(name: string, patterns: readonly string[]): void {
    for (const [gap, pattern] of patterns.entries()) {
      const form = this.forms.get(name);
      if (!form || pattern === "") continue;
      const cut = (text: string): Form =>
        text.split(pattern).flatMap((part, at) => (at > 0 ? [gap, part] : [part]));
      this.forms.set(
        name,
        form.flatMap((part) => (typeof part === "string" ? cut(part) : part)),
      );
    }
  }

  call(name: string, args: readonly string[]): string {
    const parts = (this.forms.get(name) ?? []).map((part) =>
      typeof part === "string" ? part : (args[part] ?? ""),
    );
    if (parts.reduce((length, part) => length + part.length, 0) > MAX_CHARACTERS) throw runaway("characters");
    return parts.join("");
  }
}
