/** Form storage: named strings with segment gaps. */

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

  /** Undefined if the value would be longer than `most`. */
  call(name: string, args: readonly string[], most: number): string | undefined {
    const parts = (this.forms.get(name) ?? []).map((part) =>
      typeof part === "string" ? part : (args[part] ?? ""),
    );
    return parts.reduce((length, part) => length + part.length, 0) > most ? undefined : parts.join("");
  }
}
