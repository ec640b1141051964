# A noun with what describes it, but no determiner.

@lexer undefined

Nominal ->
    Compound
  | Compound "of" NounPhrase:?                 {% ([nominal, , phrase]) => m.related(nominal, phrase) %}
  | Compound Measure                           {% ([nominal, amount]) => m.valued(nominal, amount) %}
  | Compound "of" Action                       {% ([nominal, of, action]) => m.withAction(nominal, of, action) %}
  | Compound "to" VerbPhrase                   {% ([nominal, to, action]) => m.withAction(nominal, to, action) %}
  | Nominal Restriction                        {% ([nominal, restriction]) => m.restricted(nominal, restriction) %}

Restriction ->
    Relatives
  | Contact
  | Attribute                                  {% ([attribute]) => g.reduced(attribute) %}
  | (%adverb | "not") Attribute                {% ([word, attribute]) => g.reducedAfter(word, attribute) %}

Compound ->
    (%noun | %nouns)                           {% ([head]) => m.noun(head) %}
  | %quoted                                    {% ([head]) => m.quotedNoun(head) %}
  | Modifiers Compound                         {% ([modifier, nominal]) => m.modified(modifier, nominal) %}
  | Quality "," Compound                       {% ([modifier, , nominal]) => m.modifiedBeforeComma(modifier, nominal) %}
  | (%number | %quoted | %letter) Compound     {% ([word, nominal]) => m.labelledBy(word, nominal) %}

Modifiers ->
    %modifier                                  {% ([word]) => m.span(word, word) %}
  | Graded
  | QualitySeries                              {% ([series]) => l.modifiers(series) %}

Quality ->
    (Adjective | %participle)                  {% ([word]) => m.span(word, word) %}
  | Graded

Graded ->
    (%adverb | "very" | "more" | "less" | "most" | "least") (%adjective | %participle)  {% ([adverb, word]) => m.graded(adverb, word) %}
  | "too" ("much" | "many" | %adjective)       {% ([adverb, word]) => m.graded(adverb, word) %}
  | "not" Quality                              {% ([, quality]) => m.negated(quality) %}
