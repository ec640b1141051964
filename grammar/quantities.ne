# Numbers, counts, bounds and arithmetic.

@lexer undefined

Value -> (%number | %amount | %date)           {% ([word]) => q.value(word) %}

# A unit of one letter, as in "2 m", is a noun only here.
Unit -> %letter                                {% ([letter]) => m.unit(letter) %}

Count ->
    Bound:? %number                            {% ([bound, number]) => q.count(bound, number) %}
  | %number "or" ("more" | "fewer" | "less")   {% ([number, , word]) => q.count(q.orMore(word), number) %}

Bound ->
    "at" ("least" | "most")                    {% ([, word]) => q.bound(word) %}
  | ("exactly" | "only")                       {% ([word]) => q.bound(word) %}
  | Comparing "than"                           {% ([word]) => q.bound(word) %}
  | Comparing "than" "or" "equal" "to"         {% ([word]) => q.orMore(word) %}
  | "no" Comparing "than"                      {% ([, word]) => q.noMoreThan(word) %}
  | ("over" | "above" | "under" | "below" | "up" "to")  {% ([word]) => q.bound(word) %}
  | "as" "much" "as"                           {% ([word]) => q.bound(word) %}
  | Rough

Rough ->
    ("nearly" | "almost" | "approximately" | "roughly")  {% ([word]) => q.bound(word) %}
  | ("about" | "around")                       {% ([word]) => q.roundAbout(word) %}

Comparing -> "more" | "greater" | "less" | "fewer"

Bounded ->
    Bound Sum                                  {% ([bound, limit]) => q.bounded(bound, limit) %}
  | Simple "or" ("more" | "less" | "over" | "under" | "above" | "below" | "higher" | "lower" | "greater")  {% ([limit, , word]) => q.bounded(q.orMore(word), limit) %}
  | "between" Sum "and" Sum                    {% ([, low, , high]) => q.between(low, high) %}

Sum ->
    Product
  | Sum ("+" | "-" | "plus" | "minus") Product  {% ([left, operator, right]) => q.arithmetic(left, operator, right) %}

Product ->
    Factor
  | Product ("*" | "/" | "times" | ("multiplied" | "divided") "by") Factor  {% ([left, operator, right]) => q.arithmetic(left, operator, right) %}

Factor ->
    Simple
  | Measure "old"                              {% ([amount]) => q.age(amount) %}
  | "(" Sum ")"                                {% ([, sum]) => q.bracketed(sum) %}
  | (%amount | %number "percent") "of" Factor  {% ([share, , whole]) => q.percentage(share, whole) %}
  | ("twice" | "half" "of":?) Factor           {% ([word, factor]) => q.multiple(word, factor) %}

Measure ->
    %amount                                    {% ([word]) => q.value(word) %}
  | Count Compound                             {% ([count, unit]) => n.determined(count, unit) %}
