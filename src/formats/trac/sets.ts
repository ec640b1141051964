/** TRAMP sets, and how a name from the knowledge base is kept from being taken for syntax. */
import { fold } from "../../nl/predicates.js";

/** While a value is in the scanner, each of these has a stand-in: a Unicode noncharacter. */
const SPECIAL = "(),#;*\n";
const FIRST_STAND_IN = 0xfdd0;

export function protect(text: string): string {
  return text.replace(/[(),#;*\n]/g, (mark) => String.fromCharCode(FIRST_STAND_IN + SPECIAL.indexOf(mark)));
}

export function unprotect(text: string): string {
  return text.replace(/[\ufdd0-\ufdd6]/g, (mark) => SPECIAL.charAt(mark.charCodeAt(0) - FIRST_STAND_IN));
}

/** Text that the scanner reads as one argument with this element in it. */
export function literal(element: string): string {
  if (/[;\n]|^\*.*\*$/s.test(element) || !/^(?:[^()]|\([^()]*\))*$/.test(element)) return protect(element);
  return /[(),#]/.test(element) ? `(${element})` : element;
}

export function elements(set: string): string[] {
  return set.split(";").flatMap((element) => element.trim() || []);
}

/** Elements are equal when the names are: letter case does not count. */
export function keyOf(element: string): string {
  return /^-\d/.test(element) ? element : fold(unprotect(element));
}

export function unique(set: readonly string[]): string[] {
  const seen = new Set<string>();
  return set.filter((element) => !seen.has(keyOf(element)) && seen.add(keyOf(element)));
}

export function intersection(set: readonly string[], other: readonly string[]): string[] {
  const keys = new Set(other.map(keyOf));
  return set.filter((element) => keys.has(keyOf(element)));
}

export function complement(set: readonly string[], other: readonly string[]): string[] {
  const keys = new Set(other.map(keyOf));
  return set.filter((element) => !keys.has(keyOf(element)));
}

/** Every way to take one item from each set, the last set varying fastest. */
export function product<Item>(sets: readonly (readonly Item[])[]): Item[][] {
  return sets.reduce<Item[][]>((rows, set) => rows.flatMap((row) => set.map((item) => [...row, item])), [[]]);
}
