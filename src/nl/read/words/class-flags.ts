/** What is known of a token besides its spelling: how it is written, how it has been used, and its kind. */

export const CAPITAL = 1;
/** It is a name by itself. */
export const NAMED = 2;
/** It goes on with, or opens, a known name of several words. */
export const CONTINUES = 4;
export const OPENS = 8;
/** Its capital may only be that of the sentence. */
export const FIRST = 16;
export const UPPER = 32;
export const USED = { noun: 64, nouns: 128, verb: 256, inflected: 512, adjective: 1024 };

/** What the dictionary says of it, beyond its parts of speech. */
export const KIND = {
  person: 2048,
  people: 524288,
  /** The plural of a unit of measure. */
  units: 262144,
  /** An ordinary word, such as titles are made of. */
  common: 131072,
  /** A verb that is seldom without an object, and the -ing form of one that can have an object. */
  needsObject: 4096,
  transitiveGerund: 8192,
  /** A verb such as "enjoy", after which an -ing word is a verb too. */
  takesGerund: 16384,
  /** "lay" is the past of "lie", but not in "lay eggs". */
  presentWithObject: 32768,
  /** An adverb such as "abroad", which does not come before its verb. */
  trailing: 65536,
};
