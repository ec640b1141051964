# Questions. A statement that ends in "?" needs no rule here.

@lexer undefined

Query ->
    Question                                   {% ([clause]) => u.ask(clause) %}
  | Politely Indirect                          {% ([, clause]) => u.askPolitely(clause) %}
  | Politely ("whether" | "if") Statement      {% ([, , clause]) => u.askPolitely(clause) %}
  | "why" Inverted                             {% ([, clause]) => u.askWhy(clause) %}
  | Supposing Statement Then:? Query           {% ([, given, then, query]) => u.supposing(given, then, query) %}
  | Query ",":? Supposing Statement            {% ([query, , , given]) => u.supposingAfter(given, query) %}
  | "according" "to" Simple ",":? Query        {% ([, , agent, , query]) => u.according(agent, query) %}
  | Query ",":? "according" "to" Simple        {% ([query, , , , agent]) => u.according(agent, query) %}
  | "how" %be Simple "related" "to" Simple     {% ([, , subject, , , other]) => u.relatedness(subject, other) %}
  | "how" %be Simple "and" Simple "related"    {% ([, , subject, , other]) => u.relatedness(subject, other) %}
  | About Simple                               {% ([, topic]) => u.about(topic) %}
  | List NounPhrase                            {% ([verb, phrase]) => u.listing(verb, phrase) %}

Politely -> ("can" "you" | "could" "you"):? "tell" "me" | "do" "you" "know"

Supposing -> "if" | "supposing" "that":? | "suppose" "that":? | "assuming" "that":?

About -> "what" "do" "you" "know" "about" | "what" "is" "known" "about" | "tell" "me" "about" | "describe"

List -> "list" | "show" "me":?

Question ->
    Inverted
  | Wh VerbPhrase                              {% ([wh, predicate]) => c.simple(wh, predicate) %}
  | Wh Inverted                                {% ([wh, clause]) => g.fronted(wh, clause) %}
  | Preposition Wh Inverted                    {% ([word, wh, clause]) => g.frontedAfter(word, wh, clause) %}
  | ("where" | "when") Inverted                {% ([word, clause]) => g.whereOrWhen(word, clause) %}
  | ("where" | "when") Is NounPhrase           {% ([word, be, subject]) => g.whereIs(word, be, subject) %}
  | "for" Whs "is" "it" "true" "that" Statement  {% ([, wh, , , , , body]) => g.forWhich(wh, body) %}
  | Wh %be "there" Predicate:?                 {% ([wh, , , predicate]) => g.howManyThere(wh, predicate) %}
  | "how" %adjective %be NounPhrase            {% ([, adjective, , subject]) => g.howMuch(adjective, subject) %}

Inverted ->
    Is NounPhrase Predicate                    {% ([be, subject, predicate]) => c.inverted(subject, v.copula(be, predicate)) %}
  | %auxiliary NounPhrase VerbPhrase           {% ([word, subject, rest]) => c.inverted(subject, v.auxiliary(word, rest)) %}
  | %auxiliary NounPhrase "got" NounPhrase     {% ([have, subject, , phrase]) => c.inverted(subject, v.hasGot(have, null, phrase)) %}
  | %be NounPhrase Relation NounPhrase         {% ([, subject, relation, phrase]) => c.inverted(subject, v.related(relation, phrase)) %}
  | %be "there" NounPhrase                     {% ([, , phrase]) => c.there(phrase) %}
  | %be "there" NounPhrase "such" "that" Statement  {% ([, , phrase, , , body]) => c.quantified(phrase, body) %}
  | %be "it" Status "that" Statement           {% ([, , status, , body]) => c.claim(status, body) %}

Wh ->
    ("who" | "whom" | "what")                  {% ([word]) => n.who(word) %}
  | "how" "much"                               {% ([word]) => n.who(word) %}
  | ("which" | "what") Nominal                 {% ([word, nominal]) => n.which(word, nominal) %}
  | "how" ("many" | "much") Nominal            {% ([word, , nominal]) => n.which(word, nominal) %}
  | ("which" | "how" "many") Compound:? %letter  {% ([word, nominal, letter]) => n.whichLetter(word, nominal, letter) %}
  | "which" "of" NounPhrase                    {% ([word, , whole]) => n.whichOf(word, whole) %}
  | "how" "many" "of" NounPhrase               {% ([word, , , whole]) => n.whichOf(word, whole) %}
  | WhOwner Nominal                            {% ([owner, nominal]) => n.possessed(owner, nominal) %}

Whs ->
    Wh
  | Whs ("and" | ",") Letter                   {% ([before, , letter]) => n.andLetter(before, letter) %}

WhOwner ->
    "whose"                                    {% ([word]) => n.who(word) %}
  | WhOwner Compound "'s"                      {% ([owner, nominal]) => n.possessed(owner, nominal) %}
  | "which" Compound "'s"                      {% ([word, nominal]) => n.which(word, nominal) %}
