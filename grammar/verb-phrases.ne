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
  | "either" Verbal                            {% ([, rest]) => w.earlyEither(rest) %}
  | "either" VerbPhrase ",":? "or" Again VerbPhrase  {% ([, first, , , , second]) => w.restated("or", first, second) %}
  | "either" VerbPhrase ",":? "or" Otherwise Again VerbPhrase  {% ([, first, , , , , second]) => w.restated("or", first, second) %}
  | "neither" VerbPhrase ",":? "nor" Resumed   {% ([, first, , , second]) => w.restated("nor", first, second) %}
  | Is "either" Predicate ",":? "or" Again VerbPhrase  {% ([be, , first, , , , second]) => w.lateEither(be, first, second) %}
  | Is "neither" Predicate ",":? "nor" Resumed {% ([be, , first, , , second]) => w.lateNeither(be, first, second) %}
  | Is "either" Predicate ",":? "or" VerbPhrase  {% ([be, , first, , , second]) => w.lateEither(be, first, second) %}
  | Is "not":? "both" Predicate "and" Afresh   {% ([be, not, , first, , second]) => w.lateBoth(be, not, first, second) %}
  | Is "neither" Predicate ",":? "nor" Verbal  {% ([be, , first, , , second]) => w.lateNeither(be, first, second) %}
  | Is "not" Property ",":? "nor" Property     {% ([be, , first, , , second]) => w.notNor(v.copula(be, first), v.copula(be, second)) %}
  | %auxiliary "not" Verbal ",":? "nor" Verbal  {% ([word, , first, , , second]) => w.notNor(v.auxiliary(word, first), v.auxiliary(word, second)) %}
  | %auxiliary "not" %verb Simple ",":? "nor" Simple  {% ([word, , verb, first, , , second]) => w.notNorObject(word, verb, first, second) %}
  | %auxiliary "not":? ("either" | "neither" | "both") VerbPhrase ",":? ("or" | "nor" | "and") Afresh  {% ([word, not, opener, first, , join, second]) => w.afterAuxiliary(word, not, opener, first, join, second) %}
  | %auxiliary "not" Verbal ",":? "nor" Verbal  {% ([word, , first, , , second]) => w.notNorFinite(v.auxiliary(word, first), second) %}
  | Is "not" Property ",":? "nor" Verbal       {% ([be, , first, , , second]) => w.notNorFinite(v.copula(be, first), second) %}
  | Is "either" Predicate ",":? "or" Otherwise Again VerbPhrase  {% ([be, , first, , , , , second]) => w.lateEither(be, first, second) %}
  | "neither" Verb Complements "nor" Complements  {% ([, verb, first, , second]) => w.neitherOfVerb(verb, first, second) %}
  | %auxiliary "not" %verb Complements ",":? "but" Complements  {% ([word, , verb, first, , , second]) => w.notBut(word, verb, first, second) %}
  | ("neither" | "both") Verbal ("nor" | "and") Name  {% ([opener, first, join, other]) => w.withOtherName(opener, first, join, other) %}
  | "neither" Is Predicate "nor" Predicate     {% ([, be, first, , second]) => w.notNor(v.copula(be, first), v.copula(be, second)) %}
  | Is "either" Mixed ",":? "or" (Afresh | Mixed | Predicate)  {% ([be, , first, , , second]) => w.eitherCase(be, first, second) %}
  | Is "either" Predicate ",":? "or" Mixed     {% ([be, , first, , , second]) => w.eitherCase(be, first, second) %}
  | Is "either" Mixed Exclusive                {% ([be, , first, rest]) => w.orNeither(be, first, rest) %}
  | "either" VerbPhrase ",":? "or" (Mixed | Predicate)  {% ([, first, , , second]) => w.orWithoutIs(first, second) %}
  | "either" Verbal "or" "not"                 {% ([, body]) => e.orNot(body) %}
  | Verbal Whenever Plain                      {% ([body, , condition]) => o.whenever(body, condition) %}
  | Verbal "when" Attribute                    {% ([body, , state]) => o.whenSo(body, state) %}
  | Verbal "," %gerund Complements             {% ([body, , verb, complements]) => o.alsoDoing(body, verb, complements) %}
  | %attitude "that":? Statement               {% ([verb, that, clause]) => v.attitude(verb, that, clause) %}
  | Saying Plain                               {% ([verb, clause]) => o.saying(verb, clause) %}
  | %attitude ("whether" | "if") Statement     {% ([verb, , clause]) => v.knowsAnswer(verb, clause, true) %}
  | %attitude Indirect                         {% ([verb, clause]) => v.knowsAnswer(verb, clause, false) %}
  | %attitude Everything Simple %attitude      {% ([verb, , origin, again]) => v.inherits(verb, origin, again) %}
  | Relation NounPhrase                        {% ([relation, phrase]) => v.related(relation, phrase) %}

# After "is", a predicate joined to a verb of its own: "rich and owns a boat", "neither rich nor sings".
Mixed ->
    "both":? Predicate "and" Afresh            {% ([, first, join, second]) => w.mixed(first, join, second) %}
  | "neither" Predicate ",":? "nor" (Verbal | Resumed)  {% ([, first, , join, second]) => w.mixed(first, join, second) %}

# The subject, said again: "either sings or she dances", "neither sings nor does she dance".
Again -> "he" | "she" | "it" | "they" | "you"
Afresh -> Verbal | Otherwise:? Again Verbal     {% ([, , rest]) => v.afterFiller(rest) %}
Otherwise -> ",":? "if" ((Again (%auxiliary | %be)):? "not" | Again (%auxiliary | %be)) Then | "else"
Resumed ->
    %auxiliary Again VerbPhrase                {% ([word, , rest]) => v.auxiliary(word, rest) %}
  | %be Again Predicate                        {% ([be, , predicate]) => v.copula(be, predicate) %}

Verb -> %verb | %verbs | %past | %participle | %gerund
Before -> %adverb | %hedge | %filler | "only" | "both" | "all" | "each"
  | ("thus" | "therefore" | "hence" | "consequently" | "since" | "instead" | "in" ("turn" | "fact" | "itself"))  {% ([word]) => v.asFiller(word) %}
Whenever -> "when" | "whenever"
  | ("every" | "each" | "any") "time"          {% ([word]) => m.setPhrase(word, "whenever") %}
Saying -> "say" | "says" | "said" | "hope" | "hopes" | "hoped"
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
  | Complements "," Adjuncts                   {% ([before, , after]) => k.afterComma(before, after) %}
  | Complements "using" NounPhrase Adjuncts:?  {% ([before, word, tool, after]) => k.using(before, word, tool, after) %}

Objects ->
    NounPhrase                                 {% ([phrase]) => k.object(phrase) %}
  | Recipient NounPhrase                       {% ([first, second]) => k.twoObjects(first, second) %}
  | ("mostly" | "mainly" | "chiefly" | "primarily") NounPhrase  {% ([word, phrase]) => d.chiefly(word, phrase) %}
  | ("more" | "fewer" | "less") Compound "than" Simple ("do" | "does" | "did"):?  {% ([word, nominal, than, other]) => k.countCompared(word, nominal, than, other) %}
  | ("more" | "fewer" | "less") Compound       {% ([word, nominal]) => k.countRaised(word, nominal) %}
  | "as" ("many" | "much") Compound "as" Simple  {% ([word, , nominal, as, other]) => k.countCompared(word, nominal, as, other) %}
  | %particle NounPhrase:?                     {% ([particle, phrase]) => k.particle(particle, phrase, false) %}
  | Recipient %particle                        {% ([phrase, particle]) => k.particle(particle, phrase, true) %}
  | Recipient:? (Adjective | %participle)      {% ([phrase, adjective]) => k.result(phrase, adjective) %}
  | Recipient:? Adjective ("and" | "or") Adjective  {% ([phrase, first, join, second]) => k.results(phrase, first, join, second) %}

Recipient -> Owner | Pronoun

Adjuncts ->
    Adjunct
  | Adjuncts Adjunct                           {% ([before, adjunct]) => k.more(before, adjunct) %}

Adjunct ->
    Preposition NounPhrase                     {% ([word, phrase]) => k.prepositional(word, phrase) %}
  | Opener:? Preposition NounPhrase Join Preposition NounPhrase  {% ([opener, a, first, join, b, second]) => k.alternatives(opener, [a, first], join, [b, second]) %}
  | ("either" | "both") Preposition NounPhrase {% ([opener, word, phrase]) => k.earlyOpener(opener, word, phrase) %}
  | "only" ("by" | "for" | "to" | "with" | "from") NounPhrase  {% ([, word, phrase]) => k.onlyAfter(word, phrase) %}
  | Preposition NounPhrase ("," | ",":? ("and" | "but")) "not" Preposition NounPhrase  {% ([a, first, , , b, second]) => k.contrasted([a, first], [b, second]) %}
  | "not" Preposition NounPhrase ",":? "but" Preposition NounPhrase  {% ([, a, first, , , b, second]) => k.contrasted([b, second], [a, first]) %}
  | Preposition Name "," Name                  {% ([word, place, , region]) => k.inPlace(word, place, region) %}
  | Preposition                                {% ([word]) => k.stranded(word) %}
  | "while" Action                             {% ([word, phrase]) => k.action(word, phrase) %}
  | Preposition:? Action                       {% ([word, phrase]) => k.action(word, phrase) %}
  | "to" VerbPhrase                            {% ([, phrase]) => k.infinitive(phrase) %}
  | "in" "order" "to" VerbPhrase               {% ([, , , phrase]) => k.infinitive(phrase) %}
  | "how" "to" VerbPhrase                      {% ([, , phrase]) => k.marked("how to", phrase) %}
  | "how" "to" VerbPhrase ("and" | "or") "how" "to" VerbPhrase  {% ([, , first, join, , , second]) => k.howToBoth(first, join, second) %}
  | "not" "to" VerbPhrase                      {% ([, , phrase]) => k.marked("not to", phrase) %}
  | ("what" | "where" | "when" | "whether") "to" VerbPhrase  {% ([word, , phrase]) => k.whatToDo(word, phrase) %}
  | "to" VerbPhrase ("and" | "or") "to" VerbPhrase  {% ([, first, join, , second]) => k.infinitives(first, join, second) %}
  | Preposition "not" Action                   {% ([word, , phrase]) => k.action(m.reworded(word, `${word.word} not`), phrase) %}
  | "not" Action                               {% ([word, phrase]) => k.action(word, phrase) %}
  | Subordinator Plain                         {% ([word, clause]) => o.inWords(word, clause) %}
  | Preposition:? "where" Plain                {% ([preposition, word, clause]) => o.wherever(preposition, word, clause) %}
  | Adverb                                     {% ([span]) => d.adverb(span) %}
  | Adverb "and" Adverb                        {% ([first, , second]) => d.adverbs(first, second) %}
  | ("than" | "as") Simple (%be | "do" | "does" | "did")  {% ([word, phrase]) => k.thanDoes(word, phrase) %}
  | "as" Adjective                             {% ([word, adjective]) => d.asAdjective(word, adjective) %}
  | (%filler | "as" "well")                    {% () => d.nothingMore() %}

Subordinator -> "that" | "before" | "after" | "until" | "while" | "because" | "than" | "how" | "why" | "whether"
  | "so" "that"                                {% ([word]) => m.reworded(word, "so that") %}
  | "how" ("much" | "often" | "long")          {% ([word, next]) => m.reworded(word, `how ${next.word}`) %}
  | Preposition ("how" | "why" | "whether")    {% ([word, next]) => m.reworded(word, `${word.word} ${next.word}`) %}

Action ->
    Doing
  | Action ("and" | "or") Doing                {% ([first, join, second]) => l.pair(first, join, second) %}

Doing ->
    %gerund Complements:?                      {% ([verb, complements]) => v.active(verb, complements) %}
  | "being" Predicate                          {% ([be, predicate]) => v.copula(be, predicate) %}
  | (%adverb | %filler) Doing                  {% ([word, rest]) => v.beforeGerund(word, rest) %}

Adverb ->
    %adverb                                    {% ([word]) => m.span(word, word) %}
  | ("very" | "more" | "less") %adverb         {% ([first, word]) => m.span(first, word) %}
  | ("more" | "less" | "there" | "before" | "mostly")     {% ([word]) => m.lone(word) %}
  | ("a" "lot" | "very" "much" | "as" "much" | "the" ("most" | "least"))  {% ([first]) => m.twoWords(first) %}
  | %number "times"                            {% ([first, last]) => d.frequency(first, last) %}
  | ("a" | "an") %period                       {% ([first, last]) => d.rate(first, last) %}
  | "the" ("next" | "following" | "previous") %period  {% ([first, , last]) => d.rate(first, last) %}
  | "every" "other" %period                    {% ([first, , last]) => d.frequency(first, last) %}
  | Times:? "every" %number %nouns             {% ([times, every, , unit]) => d.interval(times ?? every, unit) %}
  | "all" "the" "time"                         {% ([first, , last]) => d.frequency(first, last) %}
  | ("too" | "so") "much"                      {% ([first]) => m.twoWords(first) %}
  | "at" "least" ("once" | "twice")            {% ([first, , last]) => d.frequency(first, last) %}
  | ("every" | "each" | "last" | "next" | "this") %period  {% ([first, last]) => d.frequency(first, last) %}
  | Times ("a" | "an" | "per" | "every" | "each") %period  {% ([first, , last]) => d.frequency(first, last) %}

Times -> "once" | "twice" | %number "times" | ("at" ("least" | "most") | ("more" | "less" | "fewer") "than") Times

Preposition ->
    %preposition
  | "of"
  | ("out" | "outside" | "inside" | "because" | "instead" | "ahead" | "regardless" | "as") "of"  {% ([first]) => m.reworded(first, `${first.word} of`) %}
  | "rather" "than"                            {% ([first]) => m.reworded(first, "instead of") %}
  | "all" ("over" | "around" | "across")       {% ([first]) => m.reworded(first, "throughout") %}
  | ("due" | "thanks" | "owing") "to"          {% ([first]) => m.reworded(first, "because of") %}
  | ("next" | "close") "to"                    {% ([first]) => m.setPhrase(first, `${first.word} to`) %}
  | "prior" "to"                               {% ([first]) => m.reworded(first, "before") %}
  | "in" "spite" "of"                          {% ([first]) => m.setPhrase(first, "despite") %}
  | "amongst"                                  {% ([word]) => m.reworded(word, "among") %}
  | "circa"                                    {% ([word]) => m.reworded(word, "around") %}
  | ("unlike" | "off" | "down" | "past")                       {% ([word]) => k.rarePreposition(word) %}
  | ("along" | "together") "with"              {% ([first]) => m.reworded(first, "with") %}
  | "in" "front" "of"                          {% ([first]) => m.reworded(first, "in front of") %}
  | ("on" | "in") "or" ("before" | "after")    {% ([first, , last]) => m.reworded(first, `on or ${last.word}`) %}
