# Verb phrases, in any form: which forms fit where is checked by the builders.

@lexer undefined

VerbPhrase ->
    Verbal
  | VerbSeries Exclusive:?                     {% ([series, exclusive]) => l.verbPhrases(series, exclusive) %}

Verbal ->
    Verb Complements:?                         {% ([verb, complements]) => v.active(verb, complements) %}
  | %causing Recipient:? VerbPhrase            {% ([verb, phrase, rest]) => v.causing(verb, phrase, rest) %}
  | %auxiliary "not":? "got" NounPhrase        {% ([have, not, , phrase]) => v.hasGot(have, not, phrase) %}
  | Is Predicate                               {% ([be, predicate]) => v.copula(be, predicate) %}
  | Is "," Aside "," Predicate                 {% ([be, , , , predicate]) => v.copula(be, predicate) %}
  | %auxiliary VerbPhrase                      {% ([word, rest]) => v.auxiliary(word, rest) %}
  | ("not" | "never") VerbPhrase               {% ([word, rest]) => v.negated(word, rest) %}
  | "no" "longer" VerbPhrase                   {% ([word, , rest]) => v.negated(word, rest) %}
  | Before VerbPhrase                          {% ([word, rest]) => v.adverbial(word, rest) %}
  | Opener VerbSeries Exclusive:?              {% ([opener, series, exclusive]) => l.opened(opener, series, exclusive) %}
  | "either" Verbal                            {% ([, rest]) => v.earlyEither(rest) %}
  | "either" VerbPhrase ",":? "or" Again VerbPhrase  {% ([, first, , , , second]) => v.restated("or", first, second) %}
  | "either" VerbPhrase ",":? "or" Otherwise Again VerbPhrase  {% ([, first, , , , , second]) => v.restated("or", first, second) %}
  | "neither" VerbPhrase ",":? "nor" Resumed   {% ([, first, , , second]) => v.restated("nor", first, second) %}
  | Is "either" Predicate ",":? "or" Again VerbPhrase  {% ([be, , first, , , , second]) => v.lateEither(be, first, second) %}
  | Is "neither" Predicate ",":? "nor" Resumed {% ([be, , first, , , second]) => v.lateNeither(be, first, second) %}
  | Is "either" Predicate ",":? "or" VerbPhrase  {% ([be, , first, , , second]) => v.lateEither(be, first, second) %}
  | Is "not":? "both" Predicate "and" Verbal   {% ([be, not, , first, , second]) => v.lateBoth(be, not, first, second) %}
  | Is "neither" Predicate ",":? "nor" Verbal  {% ([be, , first, , , second]) => v.lateNeither(be, first, second) %}
  | Is "not" Property ",":? "nor" Property     {% ([be, , first, , , second]) => v.notNor(v.copula(be, first), v.copula(be, second)) %}
  | %auxiliary "not" Verbal ",":? "nor" Verbal  {% ([word, , first, , , second]) => v.notNor(v.auxiliary(word, first), v.auxiliary(word, second)) %}
  | %auxiliary "not" %verb Simple ",":? "nor" Simple  {% ([word, , verb, first, , , second]) => v.notNorObject(word, verb, first, second) %}
  | %attitude "that":? Statement               {% ([verb, that, clause]) => v.attitude(verb, that, clause) %}
  | %attitude ("whether" | "if") Statement     {% ([verb, , clause]) => v.knowsAnswer(verb, clause, true) %}
  | %attitude Indirect                         {% ([verb, clause]) => v.knowsAnswer(verb, clause, false) %}
  | %attitude Everything Simple %attitude      {% ([verb, , origin, again]) => v.inherits(verb, origin, again) %}
  | Relation NounPhrase                        {% ([relation, phrase]) => v.related(relation, phrase) %}

# The subject, said again: "either sings or she dances", "neither sings nor does she dance".
Again -> "he" | "she" | "it" | "they" | "you"
Otherwise -> ",":? "if" ((Again (%auxiliary | %be)):? "not" | Again (%auxiliary | %be)) Then | "else"
Resumed ->
    %auxiliary Again VerbPhrase                {% ([word, , rest]) => v.auxiliary(word, rest) %}
  | %be Again Predicate                        {% ([be, , predicate]) => v.copula(be, predicate) %}

Verb -> %verb | %verbs | %past | %participle | %gerund
Before -> %adverb | %hedge | %filler | "only" | "both" | "all" | "each"
Everything -> "everything" "that":? | "all" "that" | "whatever"
Relation -> "=" | "!=" | "<" | "<=" | ">" | ">=" | "equals" | "equal" | "exceeds" | "exceed"

Indirect ->
    Wh VerbPhrase                              {% ([wh, predicate]) => c.simple(wh, predicate) %}
  | Wh Plain                                   {% ([wh, clause]) => g.fronted(wh, clause) %}
  | Wh NounPhrase %be                          {% ([wh, subject, be]) => g.whoItIs(wh, subject, be) %}
  | ("where" | "when") Plain                   {% ([word, clause]) => g.whereOrWhen(word, clause) %}
  | ("where" | "when") NounPhrase %be          {% ([word, subject, be]) => g.whereIs(word, be, subject) %}

Complements ->
    Objects
  | Adjuncts
  | Objects Adjuncts                           {% ([objects, adjuncts]) => k.more(objects, adjuncts) %}

Objects ->
    NounPhrase                                 {% ([phrase]) => k.object(phrase) %}
  | Recipient NounPhrase                       {% ([first, second]) => k.twoObjects(first, second) %}
  | ("more" | "fewer" | "less") Compound "than" Simple  {% ([word, nominal, than, other]) => k.countCompared(word, nominal, than, other) %}
  | "as" ("many" | "much") Compound "as" Simple  {% ([word, , nominal, as, other]) => k.countCompared(word, nominal, as, other) %}
  | %particle NounPhrase:?                     {% ([particle, phrase]) => k.particle(particle, phrase, false) %}
  | Recipient %particle                        {% ([phrase, particle]) => k.particle(particle, phrase, true) %}
  | Recipient:? (Adjective | %participle)      {% ([phrase, adjective]) => k.result(phrase, adjective) %}

Recipient -> Owner | Pronoun

Adjuncts ->
    Adjunct
  | Adjuncts Adjunct                           {% ([before, adjunct]) => k.more(before, adjunct) %}

Adjunct ->
    Preposition NounPhrase                     {% ([word, phrase]) => k.prepositional(word, phrase) %}
  | Opener:? Preposition NounPhrase Join Preposition NounPhrase  {% ([opener, a, first, join, b, second]) => k.alternatives(opener, [a, first], join, [b, second]) %}
  | ("either" | "both") Preposition NounPhrase {% ([opener, word, phrase]) => k.earlyOpener(opener, word, phrase) %}
  | Preposition Name "," Name                  {% ([word, place, , region]) => k.inPlace(word, place, region) %}
  | Preposition                                {% ([word]) => k.stranded(word) %}
  | "while" Action                             {% ([word, phrase]) => k.action(word, phrase) %}
  | Preposition:? Action                       {% ([word, phrase]) => k.action(word, phrase) %}
  | "to" VerbPhrase                            {% ([, phrase]) => k.infinitive(phrase) %}
  | "in" "order" "to" VerbPhrase               {% ([, , , phrase]) => k.infinitive(phrase) %}
  | "how" "to" VerbPhrase                      {% ([, , phrase]) => k.marked("how to", phrase) %}
  | "not" "to" VerbPhrase                      {% ([, , phrase]) => k.marked("not to", phrase) %}
  | "that" Plain                               {% ([, clause]) => k.reported(clause) %}
  | Adverb                                     {% ([span]) => k.adverb(span) %}
  | Adverb "and" Adverb                        {% ([first, , second]) => k.adverbs(first, second) %}
  | ("than" | "as") Simple (%be | "do" | "does" | "did")  {% ([word, phrase]) => k.thanDoes(word, phrase) %}
  | "as" Adjective                             {% ([word, adjective]) => k.asAdjective(word, adjective) %}
  | (%filler | "as" "well")                    {% () => k.nothingMore() %}

Action ->
    Doing
  | Action ("and" | "or") Doing                {% ([first, join, second]) => l.pair(first, join, second) %}

Doing ->
    %gerund Complements:?                      {% ([verb, complements]) => v.active(verb, complements) %}
  | "being" Predicate                          {% ([be, predicate]) => v.copula(be, predicate) %}

Adverb ->
    %adverb                                    {% ([word]) => m.span(word, word) %}
  | ("very" | "more" | "less") %adverb         {% ([first, word]) => m.span(first, word) %}
  | ("more" | "less" | "there")                {% ([word]) => m.lone(word) %}
  | ("a" "lot" | "very" "much" | "as" "much")                {% ([first]) => m.twoWords(first) %}
  | %number "times"                            {% ([first, last]) => k.frequency(first, last) %}
  | ("a" | "an") %period                       {% ([first, last]) => k.rate(first, last) %}
  | "at" "least" ("once" | "twice")            {% ([first, , last]) => k.frequency(first, last) %}
  | ("every" | "each" | "last" | "next" | "this") %period  {% ([first, last]) => k.frequency(first, last) %}
  | Times ("a" | "an" | "per" | "every" | "each") %period  {% ([first, , last]) => k.frequency(first, last) %}

Times -> "once" | "twice" | %number "times" | "at" "least" Times

Preposition ->
    %preposition
  | "of"
  | ("out" | "outside" | "inside" | "because" | "instead" | "ahead" | "regardless") "of"  {% ([first]) => m.reworded(first, `${first.word} of`) %}
  | "rather" "than"                            {% ([first]) => m.reworded(first, "instead of") %}
  | "all" ("over" | "around" | "across")       {% ([first]) => m.reworded(first, "throughout") %}
  | ("due" | "thanks" | "owing") "to"          {% ([first]) => m.reworded(first, "because of") %}
  | ("next" | "close") "to"                    {% ([first]) => m.setPhrase(first, `${first.word} to`) %}
  | "prior" "to"                               {% ([first]) => m.reworded(first, "before") %}
  | ("along" | "together") "with"              {% ([first]) => m.reworded(first, "with") %}
  | "in" "front" "of"                          {% ([first]) => m.reworded(first, "in front of") %}
  | ("on" | "in") "or" ("before" | "after")    {% ([first, , last]) => m.reworded(first, `on or ${last.word}`) %}
