# Coordination. A series is flat; its builder works out which conjunction binds tighter.

@lexer undefined

Join ->
    ("and" | "or" | "nor" | "but" | "," | ";" | "while" | "whereas" | "although")
  | ",":? "or" "else"                          {% ([, word]) => l.afterComma(word) %}
  | ",":? "even":? "though"                    {% ([, , word]) => m.reworded(word, "although") %}
  | "," "yet"                                  {% ([, word]) => m.reworded(word, ",but") %}
  | ",":? ("and" | "or" | "but") ","           {% ([comma, word]) => l.beforeComma(comma, word) %}
  | "-" ("and" | "or" | "but")                 {% ([, word]) => l.afterComma(word) %}
  | ",":? "or" "," "alternatively" ","         {% ([, word]) => l.afterComma(word) %}
  | ",":? "but" ("rather" | "instead")         {% ([, word]) => l.afterComma(word) %}
  | "," ("i.e." ",":? | "that" "is" ",")       {% ([word]) => m.reworded(word, "while") %}
  | "&"                                        {% ([word]) => l.ampersand(word) %}
  | ",":? "and" "," Aside ","                  {% ([, word]) => m.reworded(word, "and") %}
  | "," ("which" "means" | "meaning") "that":?  {% ([word]) => m.reworded(word, "while") %}
  | "as" "well" "as"                           {% ([word]) => l.asWellAs(word) %}
  | ",":? "and" "then"                         {% ([, word]) => l.afterComma(word) %}
  | ",":? "but" "also"                         {% ([, word]) => m.reworded(word, "and") %}
  | "and" "also"                               {% ([word]) => m.reworded(word, "and") %}
  | "," "and" "also"                           {% ([, word]) => l.afterComma(word) %}
  | ("," | ";") ("and" | "or" | "nor" | "but" | "while" | "whereas" | "although")  {% ([, word]) => l.afterComma(word) %}

Opener ->
    ("either" | "neither" | "both")
  | "either" "both"                            {% ([word]) => m.reworded(word, "either-both") %}
  | "not" "only"                               {% ([word]) => l.notOnly(word) %}

Exclusive ->
    ",":? "but" NotBoth ("at" "the" "same" "time" | "at" "once" | "simultaneously"):?  {% ([, word]) => m.reworded(word, "xor") %}
  | ("," | ",":? "and") "not" "both"           {% ([, word]) => m.reworded(word, "xor") %}
  | "(" "but":? "not" "both" ")"               {% ([word]) => m.reworded(word, "xor") %}
  | ",":? "or" (Again:? (Is | "does" | "do" | "has" | "have")):? "neither"  {% ([, word]) => m.reworded(word, "nor") %}
  | ",":? "or" Again:? Is "not" "either"       {% ([, word]) => m.setPhrase(word, "nor") %}
  | "(" "exclusive" "or":? ")"                     {% ([word]) => m.reworded(word, "xor") %}
  | ",":? "or" "both"                          {% ([, word]) => m.reworded(word, "or") %}

NotBoth -> (Again:? (Is | "can" | "does" | "do")):? ("not" | "never") ("be" | "do" | Preposition):? "both"  {% ([, word]) => m.reworded(word, "not") %}

ClauseSeries -> (Clause | ClauseSeries) Join Clause            {% ([left, join, right]) => l.series(left, join, right) %}
RelativeSeries -> (Relative | RelativeSeries) Join Relative    {% ([left, join, right]) => l.series(left, join, right) %}
VerbSeries -> (Verbal | VerbSeries) Join Verbal                {% ([left, join, right]) => l.series(left, join, right) %}
PredicateSeries -> (Property | PredicateSeries) Join Property  {% ([left, join, right]) => l.series(left, join, right) %}
NounSeries -> (Item | NounSeries) Join Item                    {% ([left, join, right]) => l.series(left, join, right) %}
  | (Item | NounSeries) Join "not" Simple                      {% ([left, join, , right]) => l.series(left, join, n.denied(right)) %}
NominalSeries -> (Compound | NominalSeries) Join Nominal       {% ([left, join, right]) => l.series(left, join, right) %}
QualitySeries -> (Quality | QualitySeries) Join Quality        {% ([left, join, right]) => l.series(left, join, right) %}
