/** Notes on phrases that have two readings, where nothing in the words decides between them. */

import { type NounPhrase, PLURAL, placesIn, SINGULAR, verbless } from "../syntax/tree.js";
import type { Draft } from "./draft.js";

/** In "Everyone likes cheese, including Bo", Bo could be a cheese. */
function ofExamples({ whole, members }: NounPhrase & { kind: "examples" }, draft: Draft): string | undefined {
  const comma = Math.min(...placesIn(members)) - 2;
  return draft.key(comma + 1) === "including" && comma > Math.max(...placesIn(whole)) + 1
    ? `"including ${draft.quote(members)}" is taken to go with "${draft.quote(whole)}". If it does not, make it a sentence of its own.`
    : undefined;
}

/** "the women's team" may belong to no women in particular. */
function ofOwners({ owner, nominal }: NounPhrase & { kind: "possessed" }, draft: Draft): string | undefined {
  if (owner.kind !== "determined" || !(owner.traits & PLURAL) || !(nominal.traits & SINGULAR))
    return undefined;
  const { head, modifiers } = owner.nominal;
  draft.particular = true;
  if (!head || modifiers.length > 0 || !/^(?:men|women|children)$/.test(draft.key(head.at))) return undefined;
  const words = draft.quote([head, nominal]);
  return `"${words}" is taken as that of each of them. If it is a kind of thing, put it in backticks.`;
}

/** "Birds like owls hunt" may give an example, or a likeness. */
function ofLikeness({ nominal }: NounPhrase & { kind: "determined" }, draft: Draft): string | undefined {
  const { head, restrictions } = nominal;
  const [first] = restrictions;
  const [item] = verbless(first);
  return head?.role === "nouns" && item?.kind === "preposition" && item.word === "like"
    ? `"like ${draft.quote(item)}" is taken as a likeness. For an example, write "such as".`
    : undefined;
}

/** "has shops in different towns". */
function ofDifferent(
  { determiner, nominal, traits }: NounPhrase & { kind: "determined" },
  draft: Draft,
): string | undefined {
  return determiner.word === "bare" &&
    traits & PLURAL &&
    nominal.modifiers.length > 0 &&
    draft.key(determiner.at) === "different"
    ? `"different" is kept as a word here, and counts nothing. To count, write "at least 2".`
    : undefined;
}

/** "Among the cats, Tom is black" says less than "Tom is black". */
function ofAmong({ determiner }: NounPhrase & { kind: "determined" }, draft: Draft): string | undefined {
  return determiner.at === 1 && draft.key(0) === "among"
    ? `"Among" is taken as part of the claim, so the rest does not follow by itself. For that, write "is one of".`
    : undefined;
}

/** The "Orb" song could be "Orb", but the "Orb" singer is not. */
function ofTitle(
  { determiner, nominal: { head, modifiers } }: NounPhrase & { kind: "determined" },
  draft: Draft,
): string | undefined {
  const last = modifiers.at(-1);
  const titled = last?.kind === "span" && draft.token(last.at).word.kind === "quoted";
  return titled && head?.role === "noun" && /^(?:the|bare)$/.test(determiner.word)
    ? `The words in quotes are taken to say what kind of ${draft.key(head.at)} it is. If they are its name, put them after the noun.`
    : undefined;
}

export function caution(phrase: NounPhrase, draft: Draft): void {
  const note =
    phrase.kind === "examples"
      ? ofExamples(phrase, draft)
      : phrase.kind === "possessed"
        ? ofOwners(phrase, draft)
        : phrase.kind === "determined" &&
          (ofLikeness(phrase, draft) ??
            ofDifferent(phrase, draft) ??
            ofAmong(phrase, draft) ??
            ofTitle(phrase, draft));
  if (note) draft.note(note);
}
