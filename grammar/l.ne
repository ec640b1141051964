# Language L. Each action is one call of a builder in src/nl/read/syntax/, which makes the phrase,
# says what it costs, or turns it down. A rule with no action stands for its first part.
#
# %name is a class of words (src/nl/read/words/word-classes.ts); "word" is that word, in any case.

@preprocessor typescript
# Tokens are fed by src/nl/read/syntax/forest.ts. Naming a lexer only stops words being
# split into letters, and each file must do so.
@lexer undefined

@{%
import * as c from "../../src/nl/read/syntax/clauses.js";
import * as k from "../../src/nl/read/syntax/complements.js";
import * as e from "../../src/nl/read/syntax/ellipsis.js";
import * as o from "../../src/nl/read/syntax/occasions.js";
import * as s from "../../src/nl/read/syntax/asides.js";
import * as w from "../../src/nl/read/syntax/late-joins.js";
import * as l from "../../src/nl/read/syntax/lists.js";
import * as m from "../../src/nl/read/syntax/nominals.js";
import * as n from "../../src/nl/read/syntax/noun-phrases.js";
import * as p from "../../src/nl/read/syntax/predicates.js";
import * as q from "../../src/nl/read/syntax/quantities.js";
import * as a from "../../src/nl/read/syntax/names.js";
import * as g from "../../src/nl/read/syntax/gaps.js";
import * as d from "../../src/nl/read/syntax/adverbs.js";
import * as x from "../../src/nl/read/syntax/selections.js";
import * as r from "../../src/nl/read/syntax/conditions.js";
import * as u from "../../src/nl/read/syntax/utterances.js";
import * as v from "../../src/nl/read/syntax/verb-phrases.js";
import * as z from "../../src/nl/read/syntax/converses.js";
%}

Utterance ->
    Telling
  | Query
  | Opening ",":? Utterance                    {% ([, , rest]) => u.afterOpening(rest) %}
  | "forget" "that":? Telling                  {% ([, , told]) => u.forget(told) %}
  | "use" (%word | %quoted)                    {% ([, library]) => u.use(library) %}
  | "use" "the" %word "library"                {% ([, , library]) => u.use(library) %}
  | "assume" ("a" | "the") "closed" "world"    {% () => u.command("close-world") %}
  | "why" "not":?                              {% () => u.command("why") %}

Opening -> "and" | "but" | "so" | "ok" | "okay" | "please" | "remember" "that" | "note" "that" | "this" "means" "that"

Reason -> ",":? ("because" | "since") | ("," | ";" | ",":? "and") ("so" | "therefore")

Telling ->
    Statement                                  {% ([clause]) => u.tell(clause) %}
  | Statement "(" Statement ")"                {% ([first, , second]) => u.restatement(first, second) %}
  | Clauses Reason Clauses                     {% ([first, , second]) => u.reasoned(first, second) %}
  | Plain ",":? "after" Plain                  {% ([first, , , second]) => u.sequence(first, second) %}
  | "after" Plain "," Plain                    {% ([, first, , second]) => u.sequence(first, second) %}
  | ("because" | "since" | "given" "that") Clauses "," Clauses  {% ([, first, , second]) => u.reasoned(first, second) %}
  | ("because" | "since") Plain Plain          {% ([, first, second]) => u.reasonedWithoutComma(first, second) %}
  | Plain "," Plain                            {% ([first, , second]) => u.spliced(first, second) %}
  | "if" NounPhrase ",":? "then" NounPhrase   {% ([, body, , , defined]) => u.definition(body, defined) %}
  | "synonym" ":":? Term Noise:? Term          {% ([, , left, noise, right]) => u.synonym(left, noise, right) %}
  | %quoted "means" %quoted                    {% ([pattern, , meaning]) => u.phrasing(pattern, meaning) %}

Term ->
    (%word | %quoted)                          {% ([word]) => m.span(word, word) %}
  | Term %word                                 {% ([term, word]) => u.longerTerm(term, word) %}

Noise ->
    NoiseWord                                  {% ([word]) => u.noise(undefined, word) %}
  | Noise NoiseWord                            {% ([noise, word]) => u.noise(noise, word) %}

NoiseWord -> "means" | "equals" | "same" | "synonym" | "=" | "," | "and" | "of" | %determiner
  | %be | %preposition | %word

@include "questions.ne"
@include "clauses.ne"
@include "ellipsis.ne"
@include "verb-phrases.ne"
@include "predicates.ne"
@include "noun-phrases.ne"
@include "nominals.ne"
@include "quantities.ne"
@include "lists.ne"
