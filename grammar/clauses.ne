# Statements, and the relative clauses that are made from them.

@lexer undefined

Statement ->
    Clauses
  | Clauses ",":? Regardless Plain             {% ([main, , word, condition]) => r.regardless(word, condition, main) %}
  | Clauses ",":? "whether" Plain "or" "not"   {% ([main, , word, condition]) => r.regardless(word, condition, main) %}
  | Regardless Plain "," Clauses               {% ([word, condition, , main]) => r.regardless(word, condition, main) %}
  | Plain ",":? Link Predicate                 {% ([main, , link, condition]) => r.trailingPredicate(main, link, condition) %}
  | Clauses ",":? Link Clauses                 {% ([main, , link, condition]) => r.trailing(main, link, condition) %}

Clauses ->
    Clause
  | ClauseSeries Exclusive:?                   {% ([series, exclusive]) => l.clauses(series, exclusive) %}

Clause ->
    Plain
  | Opener ClauseSeries Exclusive:?            {% ([opener, series, exclusive]) => l.opened(opener, series, exclusive) %}
  | Provided Clauses Then Statement            {% ([link, condition, then, main]) => r.leading(link, condition, then, main) %}
  | "if" Clauses ",":? ("or" | "and") "if" Clauses Then Statement  {% ([link, first, , join, , second, , main]) => r.eitherCondition(link, first, join, second, main) %}
  | "if" Plain Then "so" (%be | %auxiliary) Simple  {% ([link, condition, , , , subject]) => r.thenLikewise(link, condition, subject) %}
  | Simple "either" VerbPhrase ",":? "or" Plain  {% ([subject, , first, , , second]) => c.lateChoice(subject, first, second) %}
  | Simple Is "either" Predicate ",":? "or" Plain  {% ([subject, be, , first, , , second]) => c.lateChoice(subject, v.copula(be, first), second) %}
  | Simple Is "either" Mixed ",":? "or" Plain  {% ([subject, be, , first, , , second]) => c.lateChoice(subject, v.copula(be, first), second) %}
  | Simple "neither" VerbPhrase ",":? "nor" Inverted  {% ([subject, , first, , , second]) => c.lateDenial(subject, first, second) %}
  | Simple Is "neither" Predicate ",":? "nor" Inverted  {% ([subject, be, , first, , , second]) => c.lateDenial(subject, v.copula(be, first), second) %}
  | Plain "before" Again "can" VerbPhrase      {% ([clause, , , , aim]) => r.requirement(aim, clause) %}
  | "only" ("if" | "when") Clauses ",":? Inverted  {% ([link, , condition, , main]) => r.trailing(main, link, condition) %}
  | (%adverb | %hedge) Attribute "," Plain                {% ([adverb, attribute, , clause]) => c.danglingAfter(adverb, attribute, clause) %}
  | Plain ",":? "nor" Inverted                 {% ([first, , , second]) => c.norAlso(first, second) %}
  | If Clauses Then:? Statement                {% ([link, condition, then, main]) => r.leading(link, condition, then, main) %}
  | "if" Clauses Then Clauses (";" | ",") Else Clauses  {% ([link, condition, , main, , , other]) => r.ifElse(link, condition, main, other) %}
  | ("although" | "though" | "while") Clauses "," Clauses  {% ([word, first, , second]) => l.pair(first, word, second) %}
  | "there" Exists NounPhrase                  {% ([, , phrase]) => c.there(phrase) %}
  | "there" Absent NounPhrase                  {% ([, , phrase]) => c.thereIsNot(phrase) %}
  | "there" Exists NounPhrase "such" "that" Statement  {% ([, , phrase, , , body]) => c.quantified(phrase, body) %}
  | "for" NounPhrase ",":? Statement           {% ([, phrase, , body]) => c.forEvery(phrase, body) %}
  | "it" Is Status "that" Statement            {% ([, , status, , body]) => c.claim(status, body) %}
  | "it" (Is "impossible" | "can" "not" "be" ("true" | "the" "case"):?) "that" Statement  {% ([word, , , body]) => c.claim(m.reworded(word, "false"), body) %}
  | "the" ("statement" | "claim") "that" Plain Is Status  {% ([, , , body, , status]) => c.claim(status, body) %}
  | "it" Is ("either" | "neither") ("true" | "the" "case") "that" Plain ",":? ("or" | "nor") "that" Plain  {% ([, , opener, , , first, , , , second]) => c.eitherClaim(opener, first, second) %}
  | "that":? Plain ("implies" | "entails") "that":? Plain  {% ([, condition, link, , main]) => r.implication(link, condition, main) %}
  | "according" "to" Simple ",":? Statement    {% ([, , agent, , body]) => c.according(agent, body) %}
  | "(" Statement ")"                          {% ([, clause]) => c.bracketed(clause) %}
  | Preposition Simple ",":? Clause            {% ([word, phrase, comma, clause]) => c.circumstance(word, phrase, comma, clause) %}
  | Attribute "," Plain                        {% ([attribute, , clause]) => c.dangling(attribute, clause) %}
  | If Attribute Then Plain                    {% ([link, state, , clause]) => o.ifSo(link, state, clause) %}
  | ("although" | "though" | "while" | "being") Predicate "," Plain  {% ([, state, , clause]) => c.alsoSo(state, clause) %}
  | ("although" | "though") Plain Plain        {% ([word, first, second]) => c.withoutComma(first, word, second) %}
  | "there" Exists %filler NounPhrase          {% ([, , , phrase]) => c.there(phrase) %}
  | "unlike" NounPhrase "," Plain              {% ([, other, , clause]) => e.unlike(other, clause) %}
  | Plain "," "as" (%be | %auxiliary) Simple   {% ([clause, , word, , subject]) => c.likewise(clause, word, subject) %}
  | Plain ",":? "and" "neither" Inverted       {% ([first, , , , second]) => c.norAlso(first, second) %}
  | "not" "only" Inverted ",":? "but" Plain    {% ([, , first, , join, second]) => l.pair(first, join, second) %}
  | "if" Plain ",":? "then" VerbPhrase         {% ([link, condition, , , said]) => e.sameSubject(link, condition, said) %}
  | "if" "and" "only" "if" Plain Then Plain    {% ([link, , , , condition, , main]) => r.leadingBothWays(link, condition, main) %}
  | "(" (%number | %letter) ")" Plain          {% ([, , , clause]) => c.afterFiller(clause) %}
  | Plain "," "then" Plain                     {% ([first, , word, second]) => c.andThen(first, word, second) %}
  | Plain "," "including" NounPhrase           {% ([clause, , , members]) => x.includingLater(clause, members) %}
  | "of" NounPhrase "," Part VerbPhrase        {% ([, whole, , part, predicate]) => c.ofWhole(whole, part, predicate) %}
  | NounPhrase Is "not" ("both" | "all") Property  {% ([subject, be, , , predicate]) => c.notAllOf(subject, v.copula(be, predicate)) %}
  | NounPhrase %auxiliary "not" ("both" | "all") Verbal  {% ([subject, word, , , rest]) => c.notAllOf(subject, v.auxiliary(word, rest)) %}
  | ("in" "order"):? "to" VerbPhrase "," Plain  {% ([, , aim, , clause]) => r.requirement(aim, clause) %}
  | Plain ("in" "order"):? "to" VerbPhrase     {% ([clause, , , aim]) => r.requirementFor(clause, aim) %}
  | Plain (",":? ("too" | "as" "well") | ",":? "either" | "at" "all" | "anymore" | "yet")
  | Plain Likewise (%be | %auxiliary) Simple   {% ([clause, word, , subject]) => c.likewise(clause, word, subject) %}
  | Plain ",":? "and" Simple (%be | %auxiliary) ",":? "too"  {% ([clause, , word, subject]) => c.likewise(clause, word, subject) %}
  | "it" Is Status "that" Clauses ",":? ("and" | "or") "that" Clauses  {% ([, , status, , first, , join, , second]) => c.claimOfBoth(status, first, join, second) %}
  | (Preposition | "while") Action "," Plain   {% ([word, action, , clause]) => c.meanwhile(word, action, clause) %}
  | Name Is "where" Plain                      {% ([place, , , clause]) => c.under("in", place, clause) %}
  | (%adverb | %hedge) "," Clause              {% ([adverb, , clause]) => c.adverbial(adverb, clause) %}
  | %adverb Plain                              {% ([adverb, clause]) => c.afterAdverb(adverb, clause) %}
  | Plain "with" "a":? "probability" "of":? Percentage  {% ([clause, , , , , share]) => c.withProbability(clause, share) %}
  | (%filler | Aside) ",":? Clause             {% ([, , clause]) => c.afterFiller(clause) %}

Plain ->
    NounPhrase VerbPhrase                      {% ([subject, predicate]) => c.simple(subject, predicate) %}
  | Simple ("," Aside "," | Emphatic) VerbPhrase  {% ([subject, , predicate]) => c.simple(subject, predicate) %}
  | Activity VerbPhrase                        {% ([subject, predicate]) => c.simple(subject, predicate) %}
  | NounPhrase "," VerbPhrase                  {% ([subject, , predicate]) => c.afterComma(subject, predicate) %}
  | Simple "," Attribute "," VerbPhrase        {% ([subject, , attribute, , predicate]) => s.withPlace(subject, attribute, predicate) %}
  | Simple "," ("along" | "together") "with" NounPhrase "," VerbPhrase  {% ([subject, , , , others, , predicate]) => s.accompanied(subject, others, predicate) %}
  | Simple "," "not" Simple "," VerbPhrase     {% ([subject, , , other, , predicate]) => s.butNot(subject, other, predicate) %}
  | Simple "-" Predicate "-" VerbPhrase        {% ([subject, , aside, , predicate]) => s.betweenDashes(subject, aside, predicate) %}
  | Simple "," ("though" | "although") Predicate "," VerbPhrase  {% ([subject, , , state, , predicate]) => s.conceded(subject, state, predicate) %}
  | Simple "," If Predicate "," VerbPhrase     {% ([subject, , link, state, , predicate]) => o.ifSo(link, state, c.simple(subject, predicate)) %}

Activity ->
    Doing                                      {% ([doing]) => a.activity(doing) %}
  | "being" Predicate                          {% ([word, state]) => a.condition(word, state) %}

Exists -> Is | "exists" | "exist" | %auxiliary ("be" | "been") {% ([word]) => v.tense(word) %}
Absent -> Is "not" | ("does" | "do") "not" "exist" | Is "no" "such" "thing" "as"
  | %auxiliary ("not" | "never") ("be" | "been")  {% ([word]) => v.tense(word) %}
Percentage -> %amount | %number "percent":?
Emphatic -> "himself" | "herself" | "itself" | "themselves" | "myself"
Is -> %be | "'s"
Aside -> "however" | "moreover" | "furthermore" | "nevertheless" | "additionally" | "therefore" | "thus" | "hence"
  | "instead" | "alternatively" | "by" "definition" | "of" "course" | "as" "a" "result" | "in" "other" "words"
  | "sooner" "or" "later" | "in" ("addition" | "fact" | "particular") | "for" ("example" | "instance")
If -> "if" | "when" | "whenever" | "unless"
  | ("as" "soon" "as" | "in" "the" "event" "that")  {% ([word]) => m.setPhrase(word, "whenever") %}
Regardless -> "whether" "or" "not" | ("regardless" "of" | "no" "matter") "whether" ("or" "not"):?
Provided -> "once" | ("every" | "each" | "any") "time" | "provided" "that":? | ("as" | "so") "long" "as" | "even" "if"
Else -> "otherwise" ",":? | "else" | "if" "not" Then
Then -> "then" ",":? | "," "then" "," | "," | "," ("then" | "than") | "," "then":? ("it" | "this" | "that") "means" "that":?
Likewise ->
    ",":? "and" ("so" | "neither")             {% ([, , word]) => m.reworded(word, word.word) %}
  | ",":? "nor"                                {% ([, word]) => m.reworded(word, "neither") %}

Link ->
    If
  | "iff"
  | "only" ("if" | "when")
  | "but" "only" ("if" | "when")               {% ([, word]) => m.reworded(word, "only") %}
  | "provided" "that":?
  | ("as" | "so") "long" "as"
  | "even" "if"
  | ("if" | "when") ",":? "and" "only" ("if" | "when") ",":?  {% ([word]) => m.reworded(word, "iff") %}
  | "exactly" "when"                           {% ([word]) => m.reworded(word, "iff") %}
  | "except" ("if" | "when")                   {% ([word]) => m.reworded(word, "unless") %}

Status ->
    ("true" | "false" | "certain" | "known" | "likely" | "probable" | "unlikely")
  | "the" "case"                               {% ([word]) => m.reworded(word, "true") %}
  | ("untrue" | "incorrect")                   {% ([word]) => m.reworded(word, "false") %}
  | ("very" | "highly") ("likely" | "probable")  {% ([word]) => m.reworded(word, "very-likely") %}
  | "almost" "certain"                         {% ([word]) => m.reworded(word, "almost-certain") %}
  | "not" Status                               {% ([, status]) => c.notStatus(status) %}

Relatives ->
    Relative
  | RelativeSeries                             {% ([series]) => l.clauses(series, null) %}

Relative ->
    Relativizer VerbPhrase                     {% ([, predicate]) => g.ofSubject(predicate) %}
  | Relativizer Plain                          {% ([, clause]) => g.ofObject(clause) %}
  | "whose" Nominal VerbPhrase                 {% ([, nominal, predicate]) => g.whose(nominal, predicate) %}
  | "whose" Nominal Plain                      {% ([, nominal, clause]) => g.whoseObject(nominal, clause) %}
  | Preposition ("which" | "whom") Plain       {% ([word, , clause]) => g.ofPreposition(word, clause) %}
  | "where" Plain                              {% ([word, clause]) => g.ofPlace(word, clause) %}
  | "why" Plain                                {% ([word, clause]) => g.ofPreposition(m.reworded(word, "for"), clause) %}

Relativizer -> "that" | "who" | "which" | "whom"

# "a car Eve bought": with no "that", the subject must be easy to spot.
Contact ->
    (Name | Pronoun | Letter) VerbPhrase       {% ([subject, predicate]) => g.contact(subject, predicate) %}
  | "the" Compound VerbPhrase                  {% ([the, nominal, predicate]) => g.contactAfterThe(the, nominal, predicate) %}
  | "a" Compound VerbPhrase                    {% ([word, nominal, predicate]) => g.hardlySpotted(g.contactAfterThe(word, nominal, predicate)) %}
  | %plural VerbPhrase                         {% ([head, predicate]) => g.hardlySpotted(g.contactOfPlural(head, predicate)) %}
