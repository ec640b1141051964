export const NO_CELLS: Int32Array = new Int32Array(0);

/** A copy with room for at least `needed` cells. The new ones are 0. */
export function grown(array: Int32Array, needed: number): Int32Array {
  const larger = new Int32Array(Math.max(needed, array.length * 2, 4));
  larger.set(array);
  return larger;
}

const FEW_CELLS = 2 ** 11;
const MANY_CELLS = 2 ** 18;
/** Enough for one knowledge base. Those that nothing counts would pile up if every rebuild took more. */
let sharedLeft = 16;

/**
 * `grown`, for the few arrays that grow with a whole file. Copying touches fresh memory, which is
 * slow, while room that is never touched costs nothing. V8 would take that room for memory in use
 * and start a full collection, but it does not count a shared buffer.
 */
export function grownAmply(array: Int32Array, needed: number): Int32Array {
  if (needed <= FEW_CELLS || needed > MANY_CELLS || sharedLeft === 0) return grown(array, 4 * needed);
  sharedLeft--;
  const larger = new Int32Array(new SharedArrayBuffer(MANY_CELLS * Int32Array.BYTES_PER_ELEMENT));
  larger.set(array);
  return larger;
}
