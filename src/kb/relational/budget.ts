import { Interrupted, type Options } from "../front-door.js";

/** Thrown when derived rows or computed terms outgrow their memory budget. */
export class TooLarge extends Error {
  constructor(readonly rows?: number) {
    super("the memory budget ran out");
  }
}

/** At most about 700 MB of typed arrays, for rows of two columns with two indexes. */
const MAX_ROWS = 20_000_000;
/** The bytes of new numbers and compounds that one call may compute, beyond as many as there were. */
const MAX_WEIGHT = 30_000_000;

const MAX_GROWTH = 200_000_000;

export class Budget {
  readonly maxRows: number;
  private weightAtStart = 0;

  constructor(private readonly options: Options) {
    this.maxRows = options.maxRows ?? MAX_ROWS;
  }

  restart(weight: number): void {
    this.weightAtStart = weight;
  }

  check(rows: number, weight: number): void {
    if (rows > this.maxRows) throw new TooLarge(this.maxRows);
    if (weight > Math.min(2 * this.weightAtStart, this.weightAtStart + MAX_GROWTH) + MAX_WEIGHT)
      throw new TooLarge();
    this.poll();
  }

  poll(): void {
    if (this.options.interrupted?.()) throw new Interrupted();
  }
}
