/** Evaluates one input string: hands each call that the scanner finds to its function. */
import type { Source } from "../../kb/statement.js";
import type { Result } from "../../nl/dialogue/result.js";
import { type Ledger, Refusal } from "../notations/ledger.js";
import { fault, isFault } from "../notations/script.js";
import { Budget } from "./budget.js";
import { parseDefinition } from "./definition.js";
import { load, save, savedText } from "./files.js";
import type { Forms } from "./forms.js";
import type { Input, Inputs } from "./inputs.js";
import { drCall, Memory, variableName } from "./memory.js";
import { ddrCall, Relational, Unparsed } from "./relational.js";
import { type Mode, Retrieval } from "./retrieval.js";
import { scan } from "./scanner.js";
import { elements, intersection, unique, unprotect } from "./sets.js";
import { dispose, nullValued, type Primitive, umistFunctions } from "./umist.js";

const PAGE_BYTES = 4096;
/** Printing counts for this many steps, so that a runaway does not flood the screen. */
const PRINT_STEPS = 10;

/** What lasts from one input to the next. */
export interface State {
  readonly forms: Forms;
  readonly attempted: Set<string>;
  readonly directory: string | false;
  primeRequired: boolean;
  /** The last answer of RLR. */
  repeats?: string;
}

export class Processor {
  private readonly budget = new Budget();
  private readonly memory: Memory;
  private readonly relational: Relational;
  private readonly retrieval: Retrieval;
  private readonly functions: ReadonlyMap<string, Primitive>;
  private source: Source;

  constructor(
    private readonly state: State,
    private readonly ledger: Ledger,
    private readonly inputs: Inputs,
  ) {
    this.memory = new Memory(ledger, this.budget);
    this.relational = new Relational(ledger, state.attempted);
    this.retrieval = new Retrieval(ledger, this.memory, this.relational, state.forms, this.budget);
    this.functions = new Map(Object.entries({ ...umistFunctions(state.forms), ...this.trampFunctions() }));
    this.source = ledger.script.source(0);
  }

  /** An error ends the input string. What its earlier calls did stays done. */
  *process(input: Input): Generator<Result> {
    const { ledger, budget } = this;
    this.source = ledger.script.source(input.start, input.end);
    budget.renew();
    const scanner = scan(input.text);
    let place = 0;
    try {
      let step = scanner.next("");
      while (!step.done) {
        ({ place } = step.value);
        const value = this.call(step.value.parts);
        budget.spend(1, value.length);
        yield* ledger.take();
        step = scanner.next(value);
      }
      if (typeof step.value === "string") this.print(step.value.trim());
      else ledger.fail(fault(input.offsetOf(step.value.offset), step.value.message));
    } catch (error) {
      if (error instanceof Unparsed) {
        const written = input.text.indexOf(error.text, place);
        const message = written < 0 ? `In ${error.text}: ${error.message}` : error.message;
        ledger.fail(fault(input.offsetOf(written < 0 ? place : written + error.offset), message));
      } else ledger.refuse(error, input.offsetOf(place));
    }
  }

  private call([name = "", ...args]: readonly string[]): string {
    const primitive = this.functions.get(name.trim().toUpperCase());
    if (primitive) return primitive(args);
    if (this.state.forms.has(name)) return this.state.forms.call(name, args);
    throw new Refusal(`There is no function or form named "${unprotect(name).slice(0, 40)}".`);
  }

  private trampFunctions(): Record<string, Primitive> {
    const { memory, relational, state } = this;
    const retrieve =
      (mode: Mode): Primitive =>
      (args) =>
        this.retrieve(mode, args);
    return {
      PS: nullValued(([text = ""]) => this.print(text)),
      RS: () => this.readString(),
      PRIME: nullValued(([setting = ""]) => {
        const word = setting.trim().toUpperCase();
        state.primeRequired = word === "ON" || (word !== "OFF" && !state.primeRequired);
      }),
      DR: nullValued((args) => memory.store(args, this.source)),
      KR: nullValued((args) => memory.kill(args, this.source)),
      RL: retrieve("RL"),
      RLE: retrieve("RLE"),
      RLI: retrieve("RLI"),
      RLR: retrieve("RLR"),
      INT: (args) => this.intersect(args),
      DUMP: nullValued(() => this.dump()),
      USE: ([name = ""]) => String(memory.use(name)),
      TABLE: ([which = ""]) => this.table(which.trim().toUpperCase()).join(";"),
      ERM: nullValued(([answer]) => this.erase(answer)),
      SAVE: nullValued(([name = ""]) => save(state.directory, unprotect(name).trim(), this.calls())),
      COPY: nullValued(([name = ""]) => this.copy(unprotect(name).trim())),
      PAGE: nullValued(() => this.page()),
      DDR: nullValued((args) => relational.define(args.join(), this.source)),
      KDR: nullValued((names) => {
        for (const name of names.join().split(",")) relational.erase(name, this.source);
      }),
      SHOW: nullValued(([name = ""]) => this.print(relational.show(name.trim()))),
      DDEF: nullValued(() => this.printLines(relational.names().map((name) => relational.show(name)))),
      EDIT: nullValued(([name = "", pattern = "", replacement = ""]) => {
        relational.edit(name.trim(), pattern, replacement, this.source);
        this.print(relational.show(name.trim()));
      }),
    };
  }

  private print(text: string): void {
    if (text === "") return;
    this.budget.spend(PRINT_STEPS);
    this.ledger.print(this.source, "values", unprotect(text)).values = elements(text).map(unprotect);
  }

  private printLines(lines: readonly string[]): void {
    if (lines.length === 0) return;
    const texts = lines.map(unprotect);
    this.budget.spend(PRINT_STEPS + lines.length);
    this.ledger.print(this.source, "values", texts.join("\n")).values = texts;
  }

  private readString(): string {
    const input = this.inputs.next(this.state.primeRequired);
    if (input && isFault(input)) this.ledger.fail(input);
    return input && !isFault(input) ? input.text : "";
  }

  private retrieve(mode: Mode, args: readonly string[]): string {
    if (args.length === 3 && args.every((arg) => variableName(arg) !== undefined)) {
      this.dump();
      return "";
    }
    const value = this.retrieval.retrieve(mode, args);
    if (mode === "RLR") this.state.repeats = value;
    return value;
  }

  /** Repeats are deleted, unless they are the ones that RLR has just been asked to report. */
  private intersect(args: readonly string[]): string {
    if (args.some((arg) => variableName(arg) !== undefined)) return this.retrieval.retrieve("INT", args);
    const [first = "", second = "", name] = args;
    const common = intersection(elements(first), elements(second));
    return dispose(first.trim() === this.state.repeats ? common : unique(common), name, this.state.forms);
  }

  private table(which: string): string[] {
    const defined = this.relational.names();
    if (which === "D") return defined;
    if (which === "A") return unique([...this.memory.table(which), ...defined]);
    if (which === "O" || which === "V") return this.memory.table(which);
    throw new Refusal("TABLE takes A, O, V or D.");
  }

  private dump(): void {
    this.printLines([
      ...this.memory.dump(),
      ...this.relational.names().map((name) => this.relational.show(name)),
    ]);
  }

  /** "<" is the character 3C. */
  private erase(answer: string | undefined): void {
    const confirms = (text: string): boolean => /^(?:!|OK|<)$/i.test(text.trim());
    if (answer === undefined ? !this.inputs.nextIf(this.state.primeRequired, confirms) : !confirms(answer)) {
      throw new Refusal("Nothing was erased. To confirm, write #(ERM,OK), or OK or ! as the next input.");
    }
    this.memory.clear(this.source);
    this.memory.remove(() => true, this.source);
  }

  private calls(): string[] {
    const associations = this.memory.stated().map((atom) => drCall(this.memory.association(atom)));
    return [...associations, ...this.relational.entries().map(({ text }) => ddrCall(text))];
  }

  private page(): void {
    const bytes = Buffer.byteLength(savedText(this.calls()));
    this.print(`PAGES: ${Math.ceil(bytes / PAGE_BYTES)} (${bytes} BYTES TO SAVE)`);
  }

  /** A saved file is data: it is checked whole before anything is erased, and no other call in it is run. */
  private copy(name: string): void {
    const calls = load(this.state.directory, name).flatMap((line, index) => {
      if (line.trim() === "") return [];
      const scanner = scan(line);
      const { value } = scanner.next("");
      const [kind, ...args] = typeof value === "object" && !isFault(value) ? value.parts : [];
      const sound =
        kind === "DR"
          ? args.length > 1 && args.every((arg) => variableName(arg) === undefined)
          : kind === "DDR" && !isFault(parseDefinition(args.join()));
      if (!sound || scanner.next("").value !== "") {
        throw new Refusal(`Line ${index + 2} of ${name} is not a DR or DDR call, so nothing was copied.`);
      }
      return [{ kind, args }];
    });
    this.memory.clear(this.source);
    const known = new Set(this.calls());
    for (const { kind, args } of calls) {
      this.budget.renew();
      if (kind === "DDR") this.relational.define(args.join(), this.source);
      else if (!known.has(drCall(args))) this.memory.store(args, this.source);
    }
  }
}
