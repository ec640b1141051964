/** What follows from the words alone, and what must not. */
import { expect, test } from "vitest";
import { runCase } from "../../src/library/cases.js";

test.each([
  ["Orb is a 1987 French film. Is Orb French?", "yes"],
  ["Al is a former professional diver. Is Al professional?", "unknown"],
  ["Alby is 60 km north of Norby. Is Norby south of Alby?", "yes"],
  ["Al is older than Bo by two years. Is Bo older than Al?", "no"],
  ["Al was born in Athens, Ohio. Was Al born in Ohio?", "yes"],
  ["Al was born in Athens, Ohio. Was Al born in Athens?", "unknown"],
  ["All cheese is food. Chip is a piece of cheese. Is Chip food?", "yes"],
  ["Chip is a piece of a car. Is Chip a car?", "unknown"],
  ["Tin is used for cans. Can tin be used for cans?", "yes"],
  ["Tin can be used for cans. Is tin used for cans?", "unknown"],
  ["Al is a cook. No cook can be a pilot. Is Al a pilot?", "no"],
  ["Al is a cook. Every cook can be a pilot. Is Al a pilot?", "unknown"],
  ["The Kelvin scale is absolute. Is Kelvin scale absolute?", "yes"],
  ["Peru has the largest area this year. Is there a thing with the largest area?", "yes"],
  ["Every otter has fur. Al is an otter. Bo likes fur. Does Al have fur?", "yes"],
  ["Al is capable of swimming. Can Al swim?", "yes"],
  ["Al only hums when he is glad. Al is glad. Does Al hum?", "unknown"],
  ["Birds such as penguins swim. Tweety is a bird. Does Tweety swim?", "unknown"],
])("%s", (text, answer) => {
  expect(runCase({ id: "entailment", text }).got).toEqual([answer]);
});
