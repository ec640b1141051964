import { expect, test } from "vitest";
import { createKnowledgeBase } from "../../src/index.js";

test.each([
  ["Metals are metallic.", "Every metal is metallic."],
  ["The father of Ann is Tom.", "Tom is Ann's father."],
  ["Cats don't bark.", "No cat barks."],
  ["Al, Bo and Cy are otters.", "Al, Bo and Cy are otters."],
  ["Everyone who wrote something is an author.", "Everything that writes something is an author."],
  ["Everyone whose age is at least 18 is an adult.", "Everything whose age is at least 18 is an adult."],
  [
    "Everyone who was born before 1990-01-01 is senior.",
    "Everything that was born before 1990-01-01 is senior.",
  ],
  ["Al was born in 1965.", "Al was born in 1965."],
  [
    "If a farmer owns a donkey then he feeds it.",
    "If X is a farmer and Y is a donkey and X owns Y then X feeds Y.",
  ],
  ["A tutor is a guide.", "Every tutor is a guide. If X is a tutor of Y then X is a guide of Y."],
  ["Al does not own a car.", "Al owns no car."],
  ["Mary owns a car. It is red.", "That car is red."],
  ["The hatch is shut.", "The hatch is shut."],
  ["Birds usually fly.", "Most birds fly."],
  ["Bo is 15 years old.", "Bo's age is 15."],
  ["I am a cook.", "I am a cook."],
  ["Bo is my tutor.", "Bo is my tutor."],
  ["Al is Bo's mother-in-law.", "Al is Bo's mother-in-law."],
  ['"War and Peace" is a novel.', '"War and Peace" is a novel.'],
  ["Mice are afraid of all wolves.", "Every mouse is afraid of every wolf."],
  ["Al takes every course that is taught by Bo.", "Al takes every course that Bo teaches."],
  ["Al is a grand-slam champion.", "Al is a grand-slam champion."],
  ["Are geese birds?", "Is every goose a bird?"],
  ["who's mortal", "Who is mortal?"],
  ["What did John give Mary?", "What does John give to Mary?"],
  ["Where does Al live?", "Where does Al live?"],
  ["How many arms does Al have?", "How many arms does Al have?"],
  ["Who has the lowest salary?", "Who has the lowest salary?"],
  ["According to Al, is Bo rich?", "According to Al, is Bo rich?"],
])("%s", (text, paraphrase) => {
  expect(createKnowledgeBase().tell(text).at(-1)?.paraphrase).toBe(paraphrase);
});
