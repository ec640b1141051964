/** An undo log with nested marks. It is what lets a world be entered and then left without trace. */
export class Trail {
  /** Changes at every mark, so that a thing can tell whether it has saved its state since. */
  epoch = 0;
  private readonly marks: number[] = [];
  private readonly entries: (() => void)[] = [];

  get isOpen(): boolean {
    return this.marks.length > 0;
  }

  record(undo: () => void): void {
    if (this.isOpen) this.entries.push(undo);
  }

  begin(): void {
    this.marks.push(this.entries.length);
    this.epoch++;
  }

  /** Keeps the changes. An enclosing mark can still undo them. */
  commit(): void {
    this.marks.pop();
    if (this.marks.length === 0) this.entries.length = 0;
    this.epoch++;
  }

  rollback(): void {
    const mark = this.marks.pop()!;
    while (this.entries.length > mark) this.entries.pop()!();
    this.epoch++;
  }

  /** Runs `work` and undoes whatever it recorded. */
  tentatively<T>(work: () => T): T {
    this.begin();
    try {
      return work();
    } finally {
      this.rollback();
    }
  }
}

/** A list that is cut back, newest first, when the world in which it grew is left. */
export class Stack<Item> {
  readonly items: Item[] = [];
  private epoch = -1;

  constructor(
    private readonly trail: Trail,
    private readonly undo: (item: Item) => void,
  ) {}

  push(item: Item): void {
    if (this.epoch !== this.trail.epoch) this.save();
    this.items.push(item);
  }

  pushAll(items: readonly Item[]): void {
    if (this.epoch !== this.trail.epoch) this.save();
    this.items.push(...items);
  }

  private save(): void {
    const { items, trail } = this;
    const { length } = items;
    this.epoch = trail.epoch;
    trail.record(() => {
      while (items.length > length) this.undo(items.pop()!);
    });
  }
}
