/** Answers depend on what is stated now, and not on how the knowledge base came to hold it. */
import assert from "node:assert/strict";
import { Interrupted, type KnowledgeBase } from "../../src/kb/front-door.js";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import type { Statement } from "../../src/kb/statement.js";
import { aliasGroups, namesIn } from "./oracle.js";
import { assertSameAnswers, question, reply, statements } from "./session.js";

/** `choices` decides whatever a law leaves to chance. */
type Law = (texts: readonly string[], questions: readonly string[], choices: readonly number[]) => void;

function holding(said: readonly Statement[]): KnowledgeBase {
  const kb = createKnowledgeBase({});
  for (const statement of said) kb.tell([statement]);
  return kb;
}

function assertAlike(one: KnowledgeBase, other: KnowledgeBase, questions: readonly string[]): void {
  const lines = (kb: KnowledgeBase): number[] => kb.statements.map(({ source }) => source.line);
  const words = (kb: KnowledgeBase): string[] =>
    [...kb.predicates(), ...kb.individuals()].map((item) => JSON.stringify(item)).sort();
  assert.deepEqual(lines(one), lines(other), "statements differ");
  assert.deepEqual(words(one), words(other), "vocabularies differ");
  assertSameAnswers(one, other, questions);
}

export const LAWS: Readonly<Record<string, Law>> = {
  "telling many at once is telling them one by one": (texts, questions, [cut = 0]) => {
    const said = statements(texts);
    const [single, batch] = [createKnowledgeBase({}), createKnowledgeBase({})];
    const expected = said.flatMap((statement) => single.tell([statement]));
    const got = [said.slice(0, cut % 4), said.slice(cut % 4)].flatMap((part) => batch.tell(part));
    if ([...expected, ...got].some((told) => "limit" in told && told.limit)) return;
    assert.deepEqual(
      got.map(({ outcome }) => outcome),
      expected.map(({ outcome }) => outcome),
      "outcomes differ",
    );
    assertAlike(single, batch, questions);
  },

  "the order of statements does not change answers": (texts, questions, choices) => {
    const kb = createKnowledgeBase({});
    if (kb.tell(statements(texts)).some((told) => "limit" in told && told.limit)) return;
    // Two names are taken to differ until they are said to be the same.
    const stated = kb.statements.map(({ formula }) => formula);
    if (aliasGroups(stated, stated.flatMap(namesIn)).some((group) => group.length > 1)) return;
    const rank = ({ source }: Statement): number => choices[source.line % choices.length] ?? 0;
    const shuffled = holding(kb.statements.toReversed().sort((a, b) => rank(a) - rank(b)));
    assert.equal(shuffled.statements.length, kb.statements.length, "refused in another order");
    assertSameAnswers(kb, shuffled, questions);
  },

  "a forgotten statement was never told": (texts, questions, choices) => {
    const kb = holding(statements(texts));
    for (const choice of choices.slice(0, 2)) {
      for (const text of questions) reply(kb, text);
      const before = [...kb.statements];
      const gone = before.filter((_, place) => place === choice % before.length);
      const forgotten = kb.forget(gone).outcome === "forgotten";
      const rest = forgotten ? before.filter((statement) => !gone.includes(statement)) : before;
      const fresh = holding(rest);
      if (fresh.statements.length === rest.length) assertAlike(kb, fresh, questions);
    }
  },

  "refusals and questions leave no trace": (texts, questions) => {
    const kb = createKnowledgeBase({});
    for (const [place, statement] of statements(texts).entries()) {
      kb.tell([statement]);
      reply(kb, questions[place % questions.length] ?? "true");
    }
    assertAlike(kb, holding(kb.statements), questions);
  },

  "an interrupted call leaves no trace": (texts, questions, choices) => {
    let patience = Number.POSITIVE_INFINITY;
    const kb = createKnowledgeBase({ interrupted: () => patience-- <= 0 });
    const attempt = (turn: number, call: () => void): void => {
      const before = [...kb.statements];
      patience = (choices[turn % choices.length] ?? 0) % 8;
      try {
        call();
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        assert.deepEqual(kb.statements, before, "an interrupted call changed the statements");
      }
      patience = Number.POSITIVE_INFINITY;
    };
    const said = statements(texts);
    for (let place = 0; place < said.length; place += 2) {
      attempt(place, () => kb.tell(said.slice(place, place + 2)));
      attempt(place + 1, () => kb.ask(question(questions[place % questions.length] ?? "true")));
    }
    attempt(said.length, () => kb.forget(kb.statements.slice(0, 1)));
    assertAlike(kb, holding(kb.statements), questions);
  },
};
