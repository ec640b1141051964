export const NO_CELLS = new Int32Array(0);

/** A copy with room for at least `needed` cells. The new ones are 0. */
export function grown(array: Int32Array, needed: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(needed, array.length * 2, 4));
  larger.set(array);
  return larger;
}
