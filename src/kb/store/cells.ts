export const NO_CELLS = new Int32Array(0);

/** A copy with room for at least `needed` cells. The new ones are 0. */
export function grown(array: Int32Array, needed: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(needed, array.length * 2, 4));
  larger.set(array);
  return larger;
}

const FEW_CELLS = 2 ** 11;
const MANY_CELLS = 2 ** 18;

/**
 * `grown`, for the few arrays that grow with a whole file. Copying touches fresh memory, which is
 * slow, while room that is never touched costs nothing.
 */
export function grownAmply(array: Int32Array, needed: number): Int32Array<ArrayBuffer> {
  return grown(array, Math.max(4 * needed, needed > FEW_CELLS ? MANY_CELLS : 0));
}
