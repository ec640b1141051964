# What can follow "is".

@lexer undefined

Predicate ->
    Property
  | PredicateSeries Exclusive:?                {% ([series, exclusive]) => l.predicates(series, exclusive) %}

Property ->
    NounPhrase                                 {% ([phrase]) => p.named(phrase) %}
  | Attribute
  | %adjective %adjective                      {% ([first, second]) => p.twoAdjectives(first, second) %}
  | %particle                                  {% ([word]) => p.state(word) %}
  | ("not" | "never") Predicate                {% ([word, rest]) => v.negated(word, rest) %}
  | "no" "longer" Predicate                    {% ([word, , rest]) => v.negated(word, rest) %}
  | (Before | "very") Property                 {% ([word, rest]) => v.adverbial(word, rest) %}
  | Opener PredicateSeries Exclusive:?         {% ([opener, series, exclusive]) => l.opened(opener, series, exclusive) %}
  | Property ",":? "rather" "than" Property    {% ([first, , , , second]) => p.ratherThan(first, second) %}
  | "either" Attribute                         {% ([, rest]) => w.earlyEither(rest) %}
  | "either" Property "or" "not"               {% ([, body]) => e.orNot(body) %}
  | "one" "of" "the" "following" ":" Predicate  {% ([, , , , , cases]) => p.oneOf(cases) %}
  | "much" Attribute                           {% ([word, rest]) => p.byFar(word, rest) %}
  | ("about" | "around") Value                 {% ([, value]) => p.named(q.roughValue(value)) %}
  | ("neither" | "both") Attribute ("nor" | "and") Name  {% ([opener, first, join, other]) => w.withOtherName(opener, first, join, other) %}
  | "no" Attribute                             {% ([word, rest]) => p.noMore(word, rest) %}
  | "at" "least" "as" %adjective Adjuncts      {% ([, , degree, adjective, adjuncts]) => p.adjective(degree, adjective, adjuncts) %}
  | "about":? "to" VerbPhrase                  {% ([about, , rest]) => p.destined(about, rest) %}
  | %particle Preposition NounPhrase           {% ([word, preposition, phrase]) => p.stateWith(word, k.prepositional(preposition, phrase)) %}
  | "being" Passive                            {% ([, passive]) => p.ongoing(passive) %}
  | Status "to" VerbPhrase                     {% ([status, , rest]) => p.status(status, rest) %}
  | ("able" | "unable") "to" VerbPhrase        {% ([word, , rest]) => p.able(word, rest) %}
  | ("capable" | "incapable") "of" Action      {% ([word, , rest]) => p.able(word, p.asInfinitive(rest)) %}
  | (Alias | "also" "known" "as") Name        {% ([, name]) => p.alias(name) %}
  | Same NounPhrase                            {% ([word, phrase]) => p.same(word, phrase) %}

Direction -> "away" | "north" | "south" | "east" | "west" | "northeast" | "northwest" | "southeast" | "southwest"

Same -> "equal" "to" | "the" "same" "as" | "identical" "to" | "different" "from" | "distinct" "from" | "other" "than"

Alias -> ("another" | "the" "new" | "the" "current" | "the" "old") "name" ("for" | "of")

# These can also follow a noun: "a city in France", "a book written by Ann".
Attribute ->
    Adjective Adjuncts:?                       {% ([adjective, adjuncts]) => p.adjective(null, adjective, adjuncts) %}
  | ("more" | "less" | "as") %adjective Adjuncts:?  {% ([degree, adjective, adjuncts]) => p.adjective(degree, adjective, adjuncts) %}
  | Passive
  | %gerund Complements:?                      {% ([verb, complements]) => p.progressive(verb, complements) %}
  | Preposition NounPhrase Adjuncts:?          {% ([word, phrase, more]) => p.located(k.prepositional(word, phrase), more) %}
  | Preposition Name "," Name                  {% ([word, place, , region]) => p.located(k.inPlace(word, place, region), null) %}
  | Preposition                                {% ([word]) => p.located(k.stranded(word), null) %}
  | Preposition Action                         {% ([word, phrase]) => p.located(k.action(word, phrase), null) %}
  | Simple Adjective                           {% ([amount, adjective]) => p.measure(amount, adjective) %}
  | Measure %comparative "than" Simple         {% ([amount, adjective, , other]) => p.difference(amount, adjective, other) %}
  | ("located" | "situated"):? Measure:? Direction Preposition NounPhrase  {% ([, distance, word, preposition, phrase]) => p.offset(distance, word, k.prepositional(preposition, phrase)) %}
  | "aged" Item                                {% ([, amount]) => p.aged(amount) %}
  | Simple "old":? "or" %comparative           {% ([amount, , , adjective]) => p.measureOrMore(amount, adjective) %}

Passive -> %participle Complements:?           {% ([verb, complements]) => p.passive(verb, complements) %}

Adjective -> %adjective | %comparative | %superlative
