/** What is known of a token besides its spelling: how it is written, and how it has been used. */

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
