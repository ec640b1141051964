# Noun phrases.

@lexer undefined

NounPhrase ->
    Item
  | NounSeries Exclusive:?                     {% ([series, exclusive]) => l.nounPhrases(series, exclusive) %}

Item ->
    Sum
  | Bounded
  | Opener NounSeries Exclusive:?              {% ([opener, series, exclusive]) => l.opened(opener, series, exclusive) %}
  | ("either" | "both") Simple                 {% ([word, phrase]) => n.afterArticle(word, phrase) %}
  | Simple Namely NounPhrase                   {% ([whole, , members]) => x.namely(whole, members) %}
  | Simple "such" "as" NounPhrase              {% ([whole, , , members]) => x.suchAs(whole, members) %}
  | Simple ":" Predicate                       {% ([head, , place]) => s.afterColon(head, place) %}
  | Measure "," NounSeries                     {% ([whole, , series]) => x.namelySeries(whole, series) %}
  | Simple ",":? Except NounPhrase             {% ([whole, , , phrase]) => x.except(whole, phrase) %}
  | Simple ("but" | "other" "than") Simple     {% ([whole, , phrase]) => x.allBut(whole, phrase) %}
  | Simple "(" ("or" | "and") Simple ")"       {% ([first, , join, second]) => s.joinedInBrackets(first, join, second) %}
  | "some" ",":? "but" "not" "all" ",":? Nominal  {% ([word, , , , , , nominal]) => x.someButNotAll(word, nominal) %}
  | "between":? %number ("to" | "and" | "or") %number Nominal  {% ([between, low, join, high, nominal]) => q.countRange(between, low, join, high, nominal) %}
  | "only" NounPhrase                          {% ([, phrase]) => n.only(phrase) %}
  | ("each" "other" | "one" "another")         {% () => n.reciprocal() %}
  | ("whom" | "who" | "what")                  {% ([word]) => n.inPlace(n.who(word)) %}
  | "which" Compound                           {% ([word, nominal]) => n.inPlace(n.which(word, nominal)) %}

Except -> "except" "for":? | "besides" | ("apart" | "aside") "from" | "with" "the" "exception" "of"

Namely -> ":" | "," "such" "as" | "," "like" | ",":? "including" | ",":? "namely"
  | "," ("especially" | "particularly" | "e.g." | "for" "example") ",":?
Example -> "such" "as" | "like" | "including" | ("e.g." | "for" "example") ",":?

Simple ->
    Name
  | Pronoun
  | Letter
  | Value
  | Nominal                                    {% ([nominal]) => n.bare(nominal) %}
  | Described
  | Count Unit                                 {% ([count, unit]) => n.determined(count, unit) %}
  | Determiner Compound:? %letter Relative:?   {% ([determiner, nominal, letter, relative]) => n.labelled(determiner, nominal, letter, relative) %}
  | Possessor NominalSeries                    {% ([owner, series]) => n.eachPossessed(owner, series) %}
  | Owner "'s"                                 {% ([owner]) => n.elliptical(owner) %}
  | "that" "of" Simple                         {% ([, , owner]) => n.elliptical(owner) %}
  | "the" Superlative                          {% ([the, word]) => n.extreme(the, word) %}
  | Indefinite
  | Quantifier %letter Relative:?              {% ([thing, letter, relative]) => n.labelledThing(thing, letter, relative) %}
  | Part "of" NounPhrase                       {% ([part, , whole]) => x.partOf(part, whole) %}
  | Name "," Described                         {% ([name, , aside]) => s.apposition(name, aside) %}
  | Described "," Described                    {% ([head, , aside]) => s.apposition(head, aside) %}
  | (Name | Described) "," Attribute           {% ([head, , attribute]) => s.withAttribute(head, attribute) %}
  | (Name | Described) "," Before Attribute    {% ([head, , word, attribute]) => s.withAttributeAfter(head, word, attribute) %}
  | (Name | Described) "," Passive "and" Passive  {% ([head, , first, join, second]) => s.withAttributes(head, first, join, second) %}
  | Name "," "being" Predicate                 {% ([head, , , predicate]) => s.withState(head, predicate) %}
  | Name "(" %date "-" %date ")"               {% ([head, , from, , to]) => s.lasting(head, from, to) %}
  | (Name | Described) "(" %years ")"          {% ([head, , years]) => s.during(head, years) %}
  | Described "(" Predicate ")"                {% ([head, , aside]) => s.glossed(head, aside) %}
  | Simple "(" Example:? NounPhrase ")"        {% ([whole, , word, members]) => s.listedIn(whole, word, members) %}
  | Simple "," Part "of" ("which" | "whom") VerbPhrase  {% ([whole, , part, , , predicate]) => s.ofWhich(whole, part, predicate) %}
  | ("much" | "most" | "some") "of" Simple     {% ([word, , whole]) => x.portion(word, whole) %}
  | "another"                                  {% ([word]) => n.anotherOne(word) %}
  | Described "(" Name ")"                     {% ([head, , name]) => s.alsoNamed(head, name) %}
  | "all" "of" Name                            {% ([, , name]) => a.whole(name) %}
  | Name "(" Predicate ")"                     {% ([name, , aside]) => s.inBrackets(name, aside) %}
  | Simple "," Relatives                       {% ([head, , relative]) => s.withRelative(head, relative) %}
  | Compound Name                              {% ([title, name]) => s.bareTitle(title, name) %}
  | Name "," "also" "known" "as" Name          {% ([name, , , , , other]) => s.alsoNamed(name, other) %}
  | Name "," "formerly" Name                   {% ([name, , , other]) => s.alsoNamed(name, other) %}
  | Owner Name                                 {% ([title, name]) => s.titled(title, null, name) %}
  | Described "," Name                         {% ([title, comma, name]) => s.titled(title, comma, name) %}
  | Name ("by" | "from") Name                  {% ([name, word, source]) => s.fromSource(name, word, source) %}

Superlative ->
    %superlative                               {% ([word]) => m.span(word, word) %}
  | ("most" | "least") %adjective              {% ([first, word]) => m.span(first, word) %}

Described ->
    Determiner Nominal                         {% ([determiner, nominal]) => n.determined(determiner, nominal) %}
  | Determiner NominalSeries                   {% ([determiner, series]) => n.eachDetermined(determiner, series) %}
  | ("any" | "every" | "no" | "the") %number Nominal  {% ([word, number, nominal]) => x.anySeveral(word, number, nominal) %}
  | "an" "only" Nominal                        {% ([word, only, nominal]) => n.anOnly(word, only, nominal) %}
  | "the" ("top" | "first" | "last" | "next" | "other") %number Nominal         {% ([word, rank, number, nominal]) => x.leadingFew(word, rank, number, nominal) %}
  | ("all" | "both") Possessor Nominal         {% ([, owner, nominal]) => n.allPossessed(owner, nominal) %}
  | ("a" | "an") (%number | %amount) Compound  {% ([word, number, nominal]) => n.rated(word, number, nominal) %}
  | Possessor Nominal                          {% ([owner, nominal]) => n.possessed(owner, nominal) %}
  | Possessor "only" Nominal                   {% ([owner, word, nominal]) => n.solely(owner, word, nominal) %}

# What can stand before "'s": nothing follows its noun.
Owner ->
    Name
  | Letter
  | Quantifier
  | "one"                                      {% ([word]) => n.anyone(word) %}
  | Compound                                   {% ([nominal]) => n.bare(nominal) %}
  | Determiner Compound                        {% ([determiner, nominal]) => n.determined(determiner, nominal) %}
  | Possessor Compound                         {% ([owner, nominal]) => n.possessed(owner, nominal) %}

Possessor ->
    Owner "'s" "own":?
  | %possessive "own":?                        {% ([word]) => n.pronoun(word) %}
  | "his" "or" "her"                           {% ([word]) => n.eitherPronoun(word, "their") %}

Pronoun ->
    %pronoun                                   {% ([word]) => n.pronoun(word) %}
  | "he" "or" "she"                            {% ([word]) => n.eitherPronoun(word, "they") %}
  | "him" "or" "her"                           {% ([word]) => n.eitherPronoun(word, "them") %}

Letter -> %letter                              {% ([letter]) => n.letter(letter) %}

Name ->
    "the":? Names                              {% ([the, name]) => a.properName(the, name) %}
  | "the":? %quoted                            {% ([the, word]) => a.properName(the, a.name(word)) %}

Names ->
    %name                                      {% ([word]) => a.name(word) %}
  | Names %name                                {% ([name, word]) => a.longerName(name, word) %}
  | Names (%number | %letter)                  {% ([name, word]) => a.numbered(name, word) %}
  | %noun (%number | %letter)                  {% ([noun, word]) => a.numbered(a.name(noun), word) %}
  | (%letter | %number) %name                  {% ([first, word]) => a.afterInitial(first, word) %}
  | Names %preposition "the":? %name           {% ([name, , , word]) => a.title(name, word) %}
  | Names NameParticle %name                   {% ([name, , word]) => a.nameOf(name, word) %}
  | (%preposition | "who" | "what" | "where" | "how") ("a" | "the"):? %name  {% ([first, , word]) => a.titleAfter(first, word) %}
  | Names "/" %name                            {% ([name, , word]) => a.title(name, word) %}
  | Names "," ("jr." | "sr." | "inc." | "ltd.")  {% ([name, , word]) => a.suffixed(name, word) %}
  | Season %name                               {% ([season, word]) => a.ofSeason(season, word) %}
  | Names ":" "the":? %name                    {% ([name, , , word]) => a.title(name, word) %}
  | %number ("am" | "pm")                      {% ([hour, word]) => a.timeOfDay(hour, word) %}
  | Names ("of" | "&") "the":? %name           {% ([name, , , word]) => a.nameOf(name, word) %}

# "2005-06" or "1991/92", before a noun or a name.
Season ->
    %date                                      {% ([word]) => m.span(word, word) %}
  | %number "/" %number                        {% ([first, , last]) => m.years(first, last) %}

NameParticle -> "da" | "de" | "del" | "der" | "du" | "van" | "von" | "van" "der" | "de" "la"
  | "am" | "an" "der" | "im" | "di" | "dos" | "la" | "le" | "bin" | "ibn" | "sur"

Quantifier ->
    %quantifier                                {% ([word]) => n.quantifier(word) %}
  | "no" "one"                                 {% ([word]) => n.quantifier(m.reworded(word, "nobody")) %}
  | "not" %quantifier                          {% ([, word]) => n.notEveryone(word) %}

Indefinite ->
    Quantifier
  | ("whoever" | "whatever") VerbPhrase        {% ([word, predicate]) => n.whoever(word, g.ofSubject(predicate)) %}
  | ("what" | "whatever" | "whoever") Plain    {% ([word, clause]) => n.whatever(word, g.ofObject(clause)) %}
  | ("those" | "all" "those":?) Restriction    {% ([word, restriction]) => n.whoever(word, restriction) %}
  | "one"                                      {% ([word]) => n.anyone(word) %}
  | Indefinite Restriction                     {% ([phrase, restriction]) => n.restricted(phrase, restriction) %}
  | Quantifier Adjective                       {% ([phrase, adjective]) => n.withAdjective(phrase, adjective) %}
  | Quantifier "else"                          {% ([phrase, word]) => n.someoneElse(phrase, word) %}

Determiner ->
    %determiner                                {% ([word]) => n.determiner(word) %}
  | "all" ("the" | "these" | "those")          {% ([word]) => n.determiner(word) %}
  | "not" ("all" | "every" | "each")           {% ([word]) => n.determiner(m.reworded(word, "not-every")) %}
  | ("almost" | "nearly") ("all" | "every")           {% ([word]) => n.determiner(m.reworded(word, "most")) %}
  | ("a" "lot" | "lots" | "plenty") "of"       {% ([word]) => n.aLot(word) %}
  | "the" "only"                               {% ([word]) => n.determiner(m.reworded(word, "the-only")) %}
  | "the" "following"                          {% ([word]) => n.determiner(m.reworded(word, "some")) %}
  | "a" "few"                                  {% ([word]) => n.determiner(m.reworded(word, "several")) %}
  | "a" "number" "of"                          {% ([word]) => n.aNumber(word) %}
  | "each" "and" "every"                       {% ([word]) => n.determiner(word) %}
  | "not" "a" "single"                         {% ([word]) => n.determiner(m.reworded(word, "no")) %}
  | "so" ("much" | "many")                     {% ([, word]) => n.determiner(word) %}
  | Count

Part ->
    ("all" | "each" | "both" | "some" | "any" | "most" | "none" | "neither" | "several" | "many" )  {% ([word]) => n.determiner(word) %}
  | ("more" "than" "half" | "the" "majority")  {% ([word]) => x.majority(word) %}
  | ("every" | "each" | "any") "one"           {% ([word]) => x.eachOne(word) %}
  | Rough (%amount | "half")                   {% ([bound, share]) => q.roughShare(bound, share) %}
  | "not" "all"                                {% ([word]) => n.determiner(m.reworded(word, "not-every")) %}
  | Count
