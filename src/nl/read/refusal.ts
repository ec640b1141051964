import type { NotUnderstood } from "../reading.js";

/** Unwinds the reading of one sentence. The reader catches it and returns it as a value. */
export class Refusal {
  constructor(readonly reading: NotUnderstood) {}
}

export function refuse(offset: number, message: string, kind: NotUnderstood["kind"] = "refused"): never {
  throw new Refusal({ kind, offset, message });
}
