import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { HEADER } from "../../src/cli/kb-file/format.js";
import { scratch } from "../chat/scratch.js";
import { Talk } from "../chat/talk.js";

/** Says the inputs in one chat, and gives the file's text and a second chat that has loaded it. */
async function reloaded(inputs: readonly string[], start?: string): Promise<{ text: string; talk: Talk }> {
  const kb = join(scratch(), "kb.tramp");
  if (start !== undefined) writeFileSync(kb, start);
  const first = await Talk.open({ kb });
  for (const input of inputs) expect(await first.say(input), input).not.toContain("Cannot write");
  await first.say("/quit");
  return { text: readFileSync(kb, "utf8"), talk: await Talk.open({ kb }) };
}

test("statements are kept as typed, once, and nothing else is", async () => {
  const typed = [
    "socrates is a man",
    "all men are mortal",
    "is socrates mortal",
    "of if the",
    "socrates is not mortal",
  ];
  const { text, talk } = await reloaded([...typed, "Socrates is a man."]);
  expect(text).toBe(`${HEADER}socrates is a man.\nall men are mortal.\n`);
  expect(await talk.say("is socrates mortal")).toBe("✓ Yes.");
});

test("a pronoun is written out, so it outlives the sentence that it referred to", async () => {
  const { text, talk } = await reloaded([
    "Ann is a cook",
    "Mary is a doctor",
    "She is rich",
    "Forget that Mary is a doctor",
  ]);
  expect(text).toBe(`${HEADER}Ann is a cook.\nMary is rich.\n`);
  expect(await talk.say("Who is rich?")).toBe("= Mary.");
});

test("a pronoun written by hand is reworded when its sentence goes", async () => {
  const { text } = await reloaded(
    ["Forget that Mary is a doctor"],
    "Ann is a cook. Mary is a doctor. She is rich.\n",
  );
  expect(text).toBe("Ann is a cook. Mary is rich.\n");
});

test("a pronoun for something unnamed keeps its referent through forgetting", async () => {
  const { talk } = await reloaded([
    "Bo owns a bike",
    "Mary owns a car",
    "It is red",
    "Forget that Mary owns a car",
  ]);
  expect(await talk.say("Does Mary own a car?")).toMatch(/^\? /);
  expect(await talk.say("Does Bo own a red bike?")).toMatch(/^\? /);
  expect(await talk.say("Is something red?")).toMatch(/^✓ /);
});

test("forgetting keeps comments, neighbours, layout and sentences that were not understood", async () => {
  const start =
    "# People\nAl is rich. Bo is rich. Cy is rich.\n\n# Rules\nEvery cat\n  is an animal.\nOf if the.\n- Di is rich.\n";
  const { text } = await reloaded(
    ["Forget that Bo is rich", "Forget that every cat is an animal", "Forget that Di is rich"],
    start,
  );
  expect(text).toBe("# People\nAl is rich. Cy is rich.\n\n# Rules\nOf if the.\n");
});

test.each([
  ["no end marks", "Al is rich\nBo is rich"],
  ["no last line break", "Al is rich. Bo is rich."],
  ["a comment at the end", "Al is rich\nBo is rich\n# the end"],
  ["UTF-16", Buffer.from("\ufeffAl is rich.\r\nBo is rich.\r\n", "utf16le")],
  ["Windows-1252", Buffer.from("# café\nAl is rich. Bo is rich.\n", "latin1")],
])("a file with %s can be added to", async (_, start) => {
  const kb = join(scratch(), "kb.tramp");
  writeFileSync(kb, start);
  await (await Talk.open({ kb })).say("José is rich", "/quit");
  expect(await (await Talk.open({ kb })).say("How many things are rich?")).toMatch(/^= 3\b/);
});

test("a saved sentence that now clashes with another stays in the file", async () => {
  const start = `${HEADER}Bo has one or two cats.\nBo has zero cats.\nAl is rich.\n`;
  const { text, talk } = await reloaded(["Di is rich", "Forget that Al is rich"], start);
  expect(text).toBe(`${HEADER}Bo has one or two cats.\nBo has zero cats.\nDi is rich.\n`);
  expect(await talk.say("Who is rich?")).toBe("= Di.");
});

test("a byte-order mark and CRLF line ends are kept", async () => {
  const { text } = await reloaded(
    ["Cy is rich", "Forget that Al is rich"],
    "\ufeffAl is rich.\r\nBo is rich.\r\n",
  );
  expect(text).toBe("\ufeffBo is rich.\r\nCy is rich.\r\n");
});

test("libraries, phrasings and the closed world are kept", async () => {
  const { talk } = await reloaded([
    "use kinship",
    '"X reports to Y" means "Y is X\'s manager"',
    "Al reports to Cy",
    "Tom is Al's father",
    "assume a closed world",
  ]);
  expect(await talk.say("Who reports to Cy?")).toMatch(/^= Al\./);
  expect(await talk.say("Who is Al's parent?")).toMatch(/^= Tom\./);
  expect(await talk.say("Is Al rich?")).toMatch(/^✗ No/);
});

test("facts from a table are kept, and their cells stay data", async () => {
  const table = join(scratch(), "staff.csv");
  writeFileSync(table, 'name,manager,motto\nAl,José,"not every. Thing"\nBo,José,\n');
  const { talk } = await reloaded([`/load ${table}`]);
  expect(await talk.say("Whose manager is José?")).toBe("= Al and Bo.");
  expect(await talk.say("What is Al's motto?")).toContain("not every. Thing");
  expect(await talk.say("Is José a manager?")).toBe("✓ Yes.");
});

test("statements in a notation are kept, in English where it can say them", async () => {
  const { text, talk } = await reloaded([
    "/mode trac",
    "#(DR,AGE,JOHN,64)",
    "/mode clauses",
    "+Sum(*x,s(*y),s(*z)) -Sum(*x,*y,*z)",
    "+Sum(*x,0,*x)",
  ]);
  expect(text).not.toContain("#@trac");
  expect(text).toContain("#@clauses +Sum(*x,0,*x)\n");
  expect(await talk.say("What is John's age?")).toBe("= 64.");
  expect(await talk.say("/mode clauses", "-Sum(s(0),s(0),*z)")).toContain("s(s(0))");
});

test("TRAMP's definitions and repeats are still its own after reloading", async () => {
  const calls = [
    "#(DR,HAS,P,ARM;ARM)",
    "#(DDR,(R=AGE))",
    "#(DDR,(Q=AGE))",
    "#(DDR,(R=SIZE))",
    "#(DDR,(R=.N.HAS))",
    "#(KDR,Q)",
  ];
  const { talk } = await reloaded(["/mode trac", ...calls]);
  expect(await talk.say("/mode trac", "#(SHOW,R)")).toBe("  R=AGE;R=SIZE;R=.N.HAS");
  expect(await talk.say("#(RLR,HAS,P,**)")).toBe("  ARM;ARM");
  expect(await talk.say("#(KDR,R)", "/rules")).toBe("  No rules yet.");
});

test("a file saved in format 1 gives the answers that it always gave", async () => {
  const kb = join(scratch(), "kb.tramp");
  copyFileSync("test/kb-file/format-1.tramp", kb);
  const talk = await Talk.open({ kb });
  expect(talk.greeting).not.toContain("not taken");
  const answers = {
    "Who is Ann's parent?": "= Mary.",
    "Who is rich?": "= Mary.",
    "Who reports to Cy?": "= Al.",
    "What is José Álvarez's salary?": "= 1200.5.",
    "When was Al born?": "= 2001-05-03.",
    "Does Tweety fly?": "≈",
    "Is something red?": "✓",
    "Does Mary own a car?": "?",
  };
  for (const [question, answer] of Object.entries(answers)) {
    expect((await talk.say(question)).slice(0, answer.length), question).toBe(answer);
  }
  expect(await talk.say("/mode clauses", "-Sum(s(0),s(0),*z)")).toContain("s(s(0))");
});

test("after any sequence of changes, the file knows what the chat knew", async () => {
  const said = [
    "Al is a cook",
    "Mary is a doctor",
    "Mary owns a car",
    "every cook is rich",
    "Al is not rich",
  ];
  const inputs = [...said, ...said.map((it) => `Forget that ${it}`), "She is tall", "It is red", "/undo"];
  const known = async (talk: Talk): Promise<string[]> => {
    const lines = `${await talk.say("/facts")}\n${await talk.say("/rules")}`.split("\n");
    return [...new Set(lines)].sort();
  };
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...inputs), { minLength: 6, maxLength: 14 }),
    async (sequence) => {
      const directory = scratch();
      const [kb, saved] = [join(directory, "kb.tramp"), join(directory, "saved.tramp")];
      const first = await Talk.open({ kb });
      for (const input of [...sequence, `/save ${saved}`])
        expect(await first.say(input), input).not.toMatch(/Cannot write|bug/);
      const expected = await known(first);
      await first.say("/quit");
      expect(await known(await Talk.open({ kb }))).toEqual(expected);
      expect(await known(await Talk.open({ kb: saved }))).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 20 });
});
