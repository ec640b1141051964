/** Traits that only some kinds of phrase have. */
import { OWN } from "./tree.js";

/** Of any phrase: it is or ends a list whose parts are set against each other, as by "but" or "not". */
export const CONTRAST = OWN;
/** Of a list: its conjunction is "or". */
export const DISJUNCTION = OWN << 1;

/** Noun phrases. */
export const QUANTITY = OWN << 2;
export const BARE = OWN << 3;
export const UNIVERSAL = OWN << 4;
/** It ends in an aside, which a comma may close. */
export const ASIDE = OWN << 5;
/** Its noun has something after it. */
export const RESTRICTED = OWN << 6;
/** Of a name: its last word has a capital, or is a name by itself. */
export const CAPITALISED = OWN << 7;
export const KNOWN = OWN << 8;
/** Of a bound: it is "over", "under" or the like, which only a number may follow. */
export const LOOSE = OWN << 9;

/** Verb phrases and their complements. */
export const OBJECT = OWN << 2;
export const ADJUNCT = OWN << 3;
export const PREPOSITIONAL = OWN << 4;
/** It starts with "all" or "both", which "not" would govern. */
export const FLOATING = OWN << 5;
export const RESULT = OWN << 6;
/** It starts with an action: "to swim" or "swimming". */
export const ACTION = OWN << 7;
/** It follows "is". */
export const PREDICATIVE = OWN << 8;
/** Its preposition governs an action: "at fixing cars". Nothing tests it: it keeps such readings apart in the beam. */
export const GOVERNED = OWN << 9;
/** Its verb is "is". */
export const COPULAR = OWN << 10;
/** It is "a N". */
export const INDEFINITE = OWN << 11;

/** Words before a noun: a kind of person, or an -ing word that could have the noun as its object. */
export const PERSONAL = OWN << 2;
export const DOING = OWN << 3;

/** Of a count: its number could be a year. */
export const YEAR = OWN << 2;

/** A preposition, as in "an inside job". */
export const PLACING = OWN << 4;
