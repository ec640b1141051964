# A noun with what describes it, but no determiner.

@lexer undefined

Nominal ->
    Compound
  | Compound "of" NounPhrase:?                 {% ([nominal, , phrase]) => m.related(nominal, phrase) %}
  | Compound Measure                           {% ([nominal, amount]) => m.valued(nominal, amount) %}
  | Compound "(" %name ")"                     {% ([nominal, , short]) => m.abbreviated(nominal, short) %}
  | Compound "of" Action                       {% ([nominal, of, action]) => m.withAction(nominal, of, action) %}
  | Compound "to" VerbPhrase                   {% ([nominal, to, action]) => m.withAction(nominal, to, action) %}
  | Nominal Restriction                        {% ([nominal, restriction]) => m.restricted(nominal, restriction) %}

Restriction ->
    Relatives
  | Contact
  | Attribute                                  {% ([attribute]) => g.reduced(attribute) %}
  | (%adverb | "not") Attribute                {% ([word, attribute]) => g.reducedAfter(word, attribute) %}
  | Attribute ("and" | "or") Attribute         {% ([first, join, second]) => g.bothReduced(first, join, second) %}
  | ("able" | "unable") "to" VerbPhrase        {% ([word, , rest]) => g.reducedAble(word, rest) %}
  | ("capable" | "incapable") "of" Action      {% ([word, , rest]) => g.reducedAble(word, p.asInfinitive(rest)) %}

Compound ->
    (%noun | %nouns)                           {% ([head]) => m.noun(head) %}
  | %quoted                                    {% ([head]) => m.quotedNoun(head) %}
  | Modifiers Compound                         {% ([modifier, nominal]) => m.modified(modifier, nominal) %}
  | Quality "," Compound                       {% ([modifier, , nominal]) => m.modifiedBeforeComma(modifier, nominal) %}
  | %modifier "(" %modifier ")" Compound       {% ([first, , second, , nominal]) => m.modifiedInBrackets(first, second, nominal) %}
  | %modifier "ever" Compound                  {% ([word, , nominal]) => m.modified(m.span(word, word), nominal) %}
  | (%number | %quoted | %letter) Compound     {% ([word, nominal]) => m.labelledBy(word, nominal) %}
  | ("type" | "class" | "grade" | "level" | "stage" | "phase") %number Compound  {% ([word, number, nominal]) => m.ofGrade(word, number, nominal) %}
  | %nouns "'s" Compound                       {% ([owners, mark, nominal]) => m.meantFor(owners, mark, nominal) %}
  | Season Compound                            {% ([season, nominal]) => m.dated(season, nominal) %}

Modifiers ->
    %modifier                                  {% ([word]) => m.modifier(word) %}
  | Graded
  | QualitySeries                              {% ([series]) => l.modifiers(series) %}

Quality ->
    (Adjective | %participle)                  {% ([word]) => m.span(word, word) %}
  | Graded

Graded ->
    (%adverb | "very" | "more" | "less" | "most" | "least") (%adjective | %participle)  {% ([adverb, word]) => m.graded(adverb, word) %}
  | "too" ("much" | "many" | %adjective)       {% ([adverb, word]) => m.graded(adverb, word) %}
  | "not" Quality                              {% ([, quality]) => m.negated(quality) %}
