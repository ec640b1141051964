# Clauses that leave out what an earlier one has said.

@lexer undefined

Statement ->
    Plain ",":? Link Elided                    {% ([main, , link, elided]) => e.inCondition(main, link, elided) %}
  | Statement Conversely                       {% ([rule, join]) => z.ofRule(rule, join) %}

Clause ->
    Plain Join Elided                          {% ([first, join, elided]) => e.joined(first, join, elided) %}
  | If Plain Then Elided                       {% ([link, condition, , elided]) => e.inConclusion(link, condition, elided) %}
  | Plain Conversely                           {% ([clause, join]) => z.ofClause(clause, join) %}
  | Plain Join ("some" | "others") (VerbPhrase | Echo)  {% ([first, join, word, said]) => e.ofOthers(first, join, word, said) %}
  | "either":? Plain ",":? "or" Otherwise Plain  {% ([, first, , join, , second]) => e.failingThat(first, join, second) %}

Elided -> Simple Echo                          {% ([subject, echo]) => e.elided(subject, echo) %}

Echo -> (%be | %auxiliary) "not":? (",":? ("too" | "either") | "as" "well"):?  {% ([word, not]) => e.echo(word, not) %}

Conversely ->
    ",":? ("and" | "or") ViceVersa        {% ([, join]) => m.reworded(join, join.word) %}
  | ("," | ",":? ("but" | "and")) "not" ViceVersa  {% ([, not]) => m.reworded(not, "not") %}
  | "(" ("and" | "or") ViceVersa ")"           {% ([, join]) => m.reworded(join, join.word) %}

ViceVersa -> "vice" "versa" | "vice versa"

Relative -> Relativizer VerbPhrase Conversely  {% ([, predicate, join]) => z.ofRelative(predicate, join) %}

Inverted -> Inverted Conversely                {% ([clause, join]) => z.ofClause(clause, join) %}
