/**
 * The dictionary is a hash table that is used as it is read from disk. It starts with a cell for each
 * bucket and one more, then has the entries of each bucket, each followed by a space. A cell holds
 * where its bucket's entries start, and in its low bits a mark for each of them.
 */
export const BUCKETS = 2 ** 15;
export const MARK_BITS = 11;
export const CELL_BYTES = 4;

export function bucketOf(hash: number): number {
  return hash >>> 17;
}

/** Most words that are not listed are told by this bit alone. */
export function markOf(hash: number): number {
  return 1 << ((hash & 0xffff) % MARK_BITS);
}
