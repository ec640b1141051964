import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { plainText } from "../../src/cli/chat/text/rows.js";
import { scratch } from "./scratch.js";
import { Talk } from "./talk.js";

async function talkAfter(...inputs: string[]): Promise<Talk> {
  const talk = await Talk.open();
  await talk.say(...inputs);
  return talk;
}

function fileWith(name: string, text: string): string {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

async function views(talk: Talk): Promise<Record<string, string>> {
  await talk.perform({ kind: "explore" });
  const outlines = talk.responses.flatMap((response) =>
    response.kind === "outlines" ? response.outlines : [],
  );
  return Object.fromEntries(
    outlines.map(({ title, nodes }) => [title, nodes.map(({ spans }) => plainText(spans)).join("\n")]),
  );
}

describe("dialogue", () => {
  test("the first screen's sentences work as they are shown", async () => {
    const talk = await Talk.open();
    const replies = [];
    for (const line of talk.greeting.match(/(?<=^ {2}).+/gm) ?? []) replies.push(await talk.say(line));
    expect(replies.slice(0, 3)).toEqual(["· Socrates is a man.", "· Every man is mortal.", "✓ Yes."]);
    expect(replies[3]).toMatch(
      /^ {2}Socrates is mortal.\n {2}├─ all men are mortal.*\n {2}└─ socrates is a man \(you said\)$/,
    );
  });

  test("each kind of reply has its own mark", async () => {
    const talk = await talkAfter("Al is a cat", "No cat is a dog", "Most cats purr");
    const marks = [];
    for (const input of [
      "Is Al a cat",
      "Is Al a dog",
      "Is Al old",
      "Does Al purr",
      "Who is a cat",
      "Al is a dog",
      "Al of if the",
    ]) {
      marks.push((await talk.say(input))[0]);
    }
    expect(marks.join("")).toBe("✓✗?≈=!!");
  });

  test("a question in a library's words says how to load it", async () => {
    expect(await (await talkAfter("Tom is Ann's father")).say("Who is Ann's uncle")).toContain(
      "Use kinship.",
    );
  });

  test("a paste may wrap a sentence, leave out end marks, and hold commands", async () => {
    const talk = await talkAfter(
      "Every cat\nis an animal.\n\nAl is a cat\nBo is a cat\nis Bo a cat?\n/trace on",
    );
    expect(await talk.say("Who is an animal")).toMatch(/^= Al and Bo.\n {2}Al is an animal/);
  });
});

describe("the explorer's views", () => {
  test("show associations, definitions and calls", async () => {
    const talk = await talkAfter(
      "A grandfather is a parent's father",
      "Bo is Al's parent",
      "Cy is Bo's father",
      "Who is Al's grandfather",
    );
    const shown = await views(talk);
    expect(shown.English).toMatch(/^Cy is Al's grandfather/);
    expect(shown.Engine).toMatch(
      /^join GRANDFATHER\(Al\)=Cy[\s\S]*^definition [\s\S]*^association FATHER\(Bo\)=Cy/m,
    );
    expect(shown["TRAMP calls"]).toMatch(/#\(DR,FATHER,BO,CY\)/i);
  });

  test("show labels up to their collision", async () => {
    const talk = await talkAfter(
      "Every voter is a citizen",
      "No citizen is an alien",
      "Is some voter an alien",
    );
    expect((await views(talk)).Engine).toMatch(/^collision .*meets[\s\S]*^p\d [+−]g1 on /m);
  });

  test("show resolution chains", async () => {
    const talk = await talkAfter(
      "Everything is red or big. Every red thing is big or old. Every big thing is red or old.",
      "Everything that is red and big is old",
      "Is Al old",
    );
    expect((await views(talk)).Engine).toMatch(/^extension chain /m);
  });

  test("a long proof is printed folded", async () => {
    const kind = (step: number): string => `k${"o".repeat(step + 2)}k`;
    const talk = await talkAfter(
      Array.from({ length: 60 }, (_, step) => `Every ${kind(step)} is a ${kind(step + 1)}.`).join("\n"),
      `Al is a ${kind(0)}`,
      `Is Al a ${kind(60)}`,
    );
    const lines = (await talk.say("why")).split("\n");
    expect([lines.length <= 25, lines.at(-1)]).toEqual([true, "  Ctrl-O unfolds the rest."]);
  });
});

describe("commands", () => {
  test("/facts, /rules and /about", async () => {
    const talk = await talkAfter("Al is a cat", "Bo is a dog", "No cat is a dog", "Every cat is an animal");
    expect(await talk.say("/facts")).toBe("  - Al is a cat.\n  - Bo is a dog.");
    expect(await talk.say("/facts dog")).toBe("  - Bo is a dog.");
    expect(await talk.say("/rules")).toBe("  - No cat is a dog.\n  - Every cat is an animal.");
    expect(await talk.say("/about al")).toMatch(/Al is a cat[\s\S]*Al is an animal/);
  });

  test("/tree draws classes, relations and individuals", async () => {
    const talk = await talkAfter(
      "Cats are mammals. Mammals are animals. Birds are animals. Tom is a cat.",
      "Cy is Al's boss. Cy is Bo's boss. Di is Cy's boss.",
    );
    expect(await talk.say("/tree animals")).toBe(
      "  animal\n  ├─ mammal\n  │  └─ cat\n  │     └─ • Tom\n  └─ bird",
    );
    expect(await talk.say("/tree boss")).toMatch(/\n {2}Di\n {2}└─ Cy\n {5}├─ Al\n {5}└─ Bo$/);
    expect(await talk.say("/tree boss of Al")).toMatch(/\n {2}Al\n {2}└─ Cy\n {5}└─ Di$/);
    expect(await talk.say("/tree cy")).toBe("  Cy\n  ├─ boss: Di\n  ├─ boss of Al\n  └─ boss of Bo");
    expect(await talk.say("/tree wumpus")).toMatch(/^! /);
  });

  test("a bare /tree leaves out a library's classes", async () => {
    const talk = await talkAfter("Use kinship", "Cats are mammals");
    expect(await talk.say("/tree")).toBe("  mammal\n  └─ cat");
  });

  test("/undo takes back statements, forgetting, loads and /reset", async () => {
    const talk = await talkAfter(
      "Al is rich",
      `/load ${fileWith("more.tramp", "Bo is rich. Cy is rich.")}`,
      "Forget that Al is rich",
      "/reset",
      "y",
    );
    const seen = [];
    for (let count = 0; count < 4; count++) seen.push(await talk.say("/undo", "Who is rich"));
    expect(
      seen.map((reply) =>
        reply
          .match(/Al|Bo|Cy/g)
          ?.sort()
          .join(),
      ),
    ).toEqual(["Bo,Cy", "Al,Bo,Cy", "Al", undefined]);
    expect(await talk.say("/undo")).toContain("nothing to undo");
  });

  test("/reset does nothing unless confirmed", async () => {
    expect(await (await talkAfter("Al is rich", "/reset", "")).say("Is Al rich")).toBe("✓ Yes.");
  });

  test("/save keeps comments, and asks before it takes out what it never knew", async () => {
    const path = fileWith("old.tramp", "# mine\nAl is rich.\nBo is rich.\n");
    await talkAfter(`/load ${path}`, "Forget that Al is rich", "Cy is rich", `/save ${path}`);
    expect(readFileSync(path, "utf8")).toBe("# mine\nBo is rich.\nCy is rich.\n");
    const talk = await talkAfter("Di is rich", `/save ${path}`, "n");
    expect(readFileSync(path, "utf8")).toContain("Bo is rich");
    await talk.say(`/save ${path}`, "y");
    expect(readFileSync(path, "utf8")).toBe("# mine\nDi is rich.\n");
  });

  test("/mode shares the knowledge, and continues an unfinished input", async () => {
    const talk = await talkAfter("/mode trac", "#(DR,FATHER,");
    expect(talk.responses.at(-1)).toMatchObject({ asking: { kind: "continuation" } });
    expect(await talk.say("AL,CY)", "/mode english", "Who is Al's father")).toBe("= CY.");
    expect(await talk.say("/mode fit", "(PLUS 1 2)")).toBe("  3");
  });

  test.each([
    ["/nope", "no command /nope"],
    ["/tr", "Which one? /tree /trace"],
    ["/load", "/load FILE"],
    ["/load nowhere.tramp", "no such file"],
    ["/mode klingon", "/mode [MODE]"],
    ["/undo 3", "Use it as /undo"],
    ["/save", "Name a file"],
  ])("%s is answered with help", async (input, help) => {
    expect(await (await Talk.open()).say(input)).toContain(help);
  });

  test("quitting sets unsaved statements aside, and says where", async () => {
    vi.stubEnv("XDG_STATE_HOME", scratch());
    onTestFinished(() => void vi.unstubAllEnvs());
    const end = (await talkAfter("Al is rich", "/quit")).responses.at(-1);
    const kb = /--kb (.*)/.exec((end?.kind === "ended" && end.message) || "")?.[1];
    expect(await (await Talk.open({ kb })).say("Is Al rich")).toBe("✓ Yes.");
    const saved = await talkAfter("Al is rich", `/save ${join(scratch(), "a.tramp")}`, "/quit");
    expect(saved.responses.at(-1)).toEqual({ kind: "ended", status: 0 });
  });
});

describe("help while typing", () => {
  test.each([
    ["Is jose a", 3, ["José Álvarez"]],
    ["Is Al a mam", 8, ["mammal"]],
    ["/tr", 0, ["/tree", "/trace"]],
    ["/mode c", 6, ["clauses"]],
    ["/about jo", 7, ["José Álvarez"]],
    ["use kin", 4, ["kinship"]],
    ["/load corpus/demos/kin", 6, ["corpus/demos/kinship.tramp"]],
  ])("Tab after %s", async (text, start, candidates) => {
    const talk = await talkAfter("José Álvarez is a mammal");
    expect(await talk.request({ kind: "complete", text })).toMatchObject({
      completions: { start, candidates },
    });
  });

  test("the hint comes from the grammar", async () => {
    const talk = await Talk.open();
    expect(await talk.request({ kind: "hint", text: "Al is rich. Every " })).toMatchObject({
      hint: expect.stringMatching(/noun/),
    });
  });
});

test("Ctrl-C at any point of a load leaves the knowledge and the file as they were", async () => {
  const more = fileWith(
    "more.tramp",
    "Use kinship. Bo is rich. Is Bo rich? Forget that Al is rich. Assume a closed world. Cy is rich.",
  );
  const kb = fileWith("kb.tramp", "Al is rich.\n");
  const talk = await Talk.open({ kb });
  let stops = 0;
  for (let patience = 1; ; patience = patience * 2) {
    talk.patience = patience;
    if (!(await talk.say(`/load ${more}`)).includes("Stopped")) break;
    stops++;
    expect([
      await talk.say("/facts"),
      await talk.say("/rules"),
      await talk.say("Who is rich"),
      readFileSync(kb, "utf8"),
    ]).toEqual(["  - Al is rich.", "  No rules yet.", "= Al.", "Al is rich.\n"]);
  }
  expect(stops).toBeGreaterThan(3);
  expect(await talk.say("Who is rich")).toMatch(/^= Bo and Cy/);
});
