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
  ["Tin is banned in Athens, Ohio. Is tin banned in Ohio?", "unknown"],
  ["A koala is called a bear. Kip is a koala. Is Kip a bear?", "unknown"],
  ["Al is a cook. No cook can be a pilot. Is Al a pilot?", "no"],
  ["Al is a cook. Every cook can be a pilot. Is Al a pilot?", "unknown"],
  ["The Kelvin scale is absolute. Is Kelvin scale absolute?", "yes"],
  ["Peru has the largest area this year. Is there a thing with the largest area?", "yes"],
  ["Every otter has fur. Al is an otter. Bo likes fur. Does Al have fur?", "yes"],
  ["Al works as a nurse in Oslo. Is Al a nurse?", "yes"],
  ["Al works as a nurse. People are mortal. Is Al mortal?", "yes"],
  ["Al served as the mayor of Oslo. Is Al a mayor of Oslo?", "yes"],
  ["Al previously worked as a nurse. Is Al a nurse?", "unknown"],
  ["Tub serves as a table. Is Tub a table?", "unknown"],
  ["Orb is a novel about war. Bo wrote Orb. Did Bo write a novel about war?", "yes"],
  ["Orb is a novel by Al. Bo reads Orb. Does Bo read a novel by Al?", "yes"],
  ["Orb is a car in Oslo. Bo bought Orb. Did Bo buy a car in Oslo?", "unknown"],
  ["Al is capable of swimming. Can Al swim?", "yes"],
  ["Al only hums when he is glad. Al is glad. Does Al hum?", "unknown"],
  ["Birds such as penguins swim. Tweety is a bird. Does Tweety swim?", "unknown"],
])("%s", (text, answer) => {
  expect(runCase({ id: "entailment", text }).got).toEqual([answer]);
});
