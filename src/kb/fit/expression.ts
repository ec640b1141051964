/** FIT's expressions, which are both its programs and its data. */

/** A word or a number. Two atoms are the same if their keys are. */
export interface Atom {
  readonly kind: "atom";
  readonly key: string;
  readonly text: string;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Expression[];
  readonly size: number;
  readonly depth: number;
  /** Whether a request (|?X) or a temporary's value (`X) stands anywhere in it. */
  readonly open: boolean;
}

/**
 * `?` binds one element and `>` any number. `<` pulls a permanent value and the backquote a
 * temporary one. `|?` asks the data base for a value.
 */
export interface Variable {
  readonly kind: "variable";
  readonly mark: "?" | ">" | "<" | "`" | "|?";
  readonly key: string;
  readonly text: string;
}

/** Quotation, repetition, constant, REVA, SECURE, and `>` before the pattern of a definition. */
export interface Marked {
  readonly kind: "marked";
  readonly mark: "'" | "#" | "%" | "r" | "\\" | ">";
  readonly body: Expression;
}

/** `outer` is fitted to what `inner` returns. */
export interface Composition {
  readonly kind: "composition";
  readonly outer: Expression;
  readonly inner: Expression;
}

export type Expression = Atom | List | Variable | Marked | Composition;

export function atom(text: string, key: string = text.toLowerCase()): Atom {
  return { kind: "atom", key, text };
}

export function variable(mark: Variable["mark"], text: string): Variable {
  return { kind: "variable", mark, key: text.toLowerCase(), text };
}

export function marked(mark: Marked["mark"], body: Expression): Marked {
  return { kind: "marked", mark, body };
}

export function list(items: readonly Expression[]): List {
  let depth = 0;
  for (const item of items) depth = Math.max(depth, depthOf(item));
  return { kind: "list", items, size: sizeOf(items) + 1, depth: depth + 1, open: items.some(isOpen) };
}

export function partsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "list") return expression.items;
  if (expression.kind === "marked") return [expression.body];
  return expression.kind === "composition" ? [expression.outer, expression.inner] : [];
}

/** A long atom counts as several elements, since it takes as long to compare or print. */
export function sizeOf(expressions: readonly Expression[]): number {
  let size = 0;
  for (const part of expressions) {
    if (part.kind === "atom") size += 1 + (part.key.length >> 6);
    else size += part.kind === "list" ? part.size : 1 + sizeOf(partsOf(part));
  }
  return size;
}

function depthOf(expression: Expression): number {
  if (expression.kind === "atom" || expression.kind === "variable") return 0;
  return expression.kind === "list" ? expression.depth : 1 + Math.max(...partsOf(expression).map(depthOf));
}

export function isOpen(expression: Expression): boolean {
  if (expression.kind === "atom") return false;
  if (expression.kind === "variable") return expression.mark === "|?" || expression.mark === "`";
  return expression.kind === "list" ? expression.open : partsOf(expression).some(isOpen);
}

export function isRequest(expression: Expression): expression is Variable & { mark: "|?" } {
  return expression.kind === "variable" && expression.mark === "|?";
}

export function isAtom(expression: Expression | undefined, key: string): boolean {
  return expression?.kind === "atom" && expression.key === key;
}

export function variablesIn(expression: Expression): Variable[] {
  return expression.kind === "variable" ? [expression] : partsOf(expression).flatMap(variablesIn);
}

/** Puts a sequence in the place of each variable. Outside a list, only a single element can go. */
export function replaceVariables(
  expression: Expression,
  replacement: (variable: Variable) => readonly Expression[] | undefined,
): readonly Expression[] {
  const single = (part: Expression): Expression => {
    const [only, ...more] = replaceVariables(part, replacement);
    return only && more.length === 0 ? only : part;
  };
  switch (expression.kind) {
    case "atom":
      return [expression];
    case "variable":
      return replacement(expression) ?? [expression];
    case "list":
      return [list(expression.items.flatMap((item) => replaceVariables(item, replacement)))];
    case "marked":
      return [marked(expression.mark, single(expression.body))];
    case "composition":
      return [{ kind: "composition", outer: single(expression.outer), inner: single(expression.inner) }];
  }
}

/** Equal exactly when the expressions are. */
export function keyOf(expressions: readonly Expression[]): string {
  let key = "";
  for (const part of expressions) {
    if (part.kind === "atom") key += `${part.key.length}:${part.key}`;
    else if (part.kind === "variable") key += `${part.mark}${part.key.length}:${part.key}`;
    else key += `${part.kind === "marked" ? part.mark : part.kind[0]}(${keyOf(partsOf(part))})`;
  }
  return key;
}

export interface Transformer {
  readonly patterns: readonly Expression[];
  readonly body: readonly Expression[];
}

/** Splits the arguments of TRAFO or LOCAL at their colon or, without one, after the first. */
export function sides(form: List): Transformer {
  const colon = form.items.findIndex((item) => isAtom(item, ":"));
  return colon < 0
    ? { patterns: form.items.slice(1, 2), body: form.items.slice(2) }
    : { patterns: form.items.slice(1, colon), body: form.items.slice(colon + 1) };
}

export function transformerOf(expression: Expression): Transformer | undefined {
  return expression.kind === "list" && isAtom(expression.items[0], "trafo") ? sides(expression) : undefined;
}

/** Anything but a constant, a variable or a list pattern. */
export function isFunctional(expression: Expression): boolean {
  if (expression.kind === "marked") return expression.mark !== "%" && expression.mark !== "'";
  return expression.kind === "composition" || transformerOf(expression) !== undefined;
}

export function show(expression: Expression): string {
  switch (expression.kind) {
    case "atom":
      return /^[^\s()'"`;?<>#%\\|]+$/.test(expression.text) &&
        !/^[^\p{Ll}]+(o[^\p{Ll}]+)+$/u.test(expression.text)
        ? expression.text
        : JSON.stringify(expression.text);
    case "variable":
      return expression.mark + expression.text;
    case "list":
      return `(${expression.items.map(show).join(" ")})`;
    case "marked":
      return expression.mark + show(expression.body);
    case "composition":
      return `${show(expression.outer)}o${show(expression.inner)}`;
  }
}
