/** Where the words allow two readings, or say more than is taken from them, a note says so. */
import { expect, test } from "vitest";
import { readAll } from "./show.js";

function notesOn(text: string): string {
  const reading = readAll(text).at(-1);
  if (reading?.kind !== "understood") throw new Error(`Not read: ${text}`);
  return reading.notes?.join(" ") ?? "";
}

test.each([
  ["Al has nearly 200 cats.", "A rough number"],
  ["Al sold about 200 books.", "A rough number"],
  ["Cats chase dogs and vice versa.", "nothing follows from it"],
  ["Electric vehicles (Zips) are quiet.", "not the initials"],
  ["Al waits until I call.", "kept as words"],
  ["The red Ford is fast.", "is not taken to be Ford"],
  ["A whale is bigger than a seal.", "is taken as any"],
  ["Everyone likes cheese, including Bo.", 'go with "Everyone"'],
  ["Boys and girls who sing are glad.", "each noun before it"],
  ["The women's team won.", "each of them"],
  ["Birds like owls are hunters.", "a likeness"],
  ["Al has shops in different towns.", "counts nothing"],
  ["If a team is part of the club, it has joined the club.", "one in particular"],
  ["Al says Bo is not rich.", "only in what is said"],
  ["Among the cats, Tom is black.", "part of the claim"],
  ["Al waited until everyone left.", '"left" is not taken as a verb'],
  ["Al waited until Bo left.", '"left" is not taken as a verb'],
  ["Al left before Bo or Cy arrived.", '"or" is taken to start a new clause'],
  ['The "Blue Moon" song is long.', "what kind of song"],
])("%s", (text, note) => {
  expect(notesOn(text)).toContain(note);
});

test.each(["Al likes Bo and vice versa.", "Al ran in the 1972 Summer Games.", "Al reads before he sleeps."])(
  "no note on %s",
  (text) => {
    expect(notesOn(text)).toBe("");
  },
);

test.each([
  "Everyone who arrived after Bo left.",
  "Al arrived after Bo and Cy.",
  "Al left before Bo, and Cy arrived.",
  "If X comes after Y and Y comes after Z then X comes after Z.",
])("no clause is suspected in: %s", (text) => {
  expect(notesOn(text)).toBe("");
});
