/** What an exported program needs to know about SWI-Prolog. */

/** Its one-word built-ins, hooks and operators. Longer names are exported with spaces, which none has. */
export const RESERVED: readonly string[] = `
  abolish abort append apply arg as assert asserta assertz atom atomic attvar autoload bagof between blob
  break call callable catch clause close compare compiling compound consult det deterministic
  discontiguous div divmod dynamic erase exception export fail false findall findnsols flag float forall
  format freeze frozen functor get get0 getenv ground halt ignore import initialization instance integer
  is keysort leash length license main member memberchk mod module msort multifile name nl nonground
  nonvar noprofile noprotocol not notrace number numbervars once op open phrase plus portray print profiler
  prolog prompt prompt1 protocol protocola protocolling public put qcompile rational rdiv read recorda
  recorded recordz reexport rem repeat require reset resource retract retractall rule see seeing seek seen
  setarg setenv setlocale setof shell shift skip sleep snapshot sort statistics string succ tab table tell
  telling throw tnot told trace tracing transaction true ttyflush undefined undo unifiable unsetenv untable
  var version visible volatile write writeln writeq xor debug nodebug debugging include encoding if else
  elif endif`
  .trim()
  .split(/\s+/);

/** The order and arithmetic of amounts and dates, as in kb/logic/values.ts. */
export const VALUE_RULES = `
% Amounts are exact. Those in two different units are neither compared nor added.
tramp_amount(N, N, _) :- rational(N).
tramp_amount(amount(N, Unit), N, Unit).
tramp_days(date(Y, M, D), Y-M-D, Y-M-D).
tramp_days(date(Y, M), Y-M-1, Y-M-99).
tramp_days(date(Y), Y-1-1, Y-99-99).
tramp_days(Y, Y-1-1, Y-99-99) :- integer(Y), between(0, 9999, Y).
tramp_less(A, B) :- tramp_amount(A, X, U), tramp_amount(B, Y, V), !, U = V, X < Y.
tramp_less(A, B) :- tramp_days(A, _, Last), tramp_days(B, First, _), Last @< First.
tramp_at_most(A, B) :- tramp_amount(A, X, U), tramp_amount(B, Y, V), !, U = V, X =< Y.
tramp_at_most(A, B) :- tramp_days(A, _, _), tramp_days(B, _, _),
    ( ( A == B ; tramp_less(A, B) ) -> true ; once(( integer(A) ; integer(B) )), \\+ tramp_less(B, A) ).
tramp_calculate(Op, A, B, C) :- tramp_amount(A, X, U), tramp_amount(B, Y, V),
    ( Op == (rdiv) -> Y =\\= 0 ; true ), Sum =.. [Op, X, Y], Z is Sum,
    ( var(V) -> W = U ; Op == (rdiv) -> U == V ; var(U) -> W = V ; Op \\== (*), U == V, W = U ),
    ( var(W) -> C = Z ; C = amount(Z, W) ).`;
