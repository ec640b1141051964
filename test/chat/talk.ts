import { onTestFinished } from "vitest";
import { Conversation } from "../../src/cli/chat/engine/conversation.js";
import {
  type ChatOptions,
  NO_OPTIONS,
  type Request,
  type Response,
  type Task,
} from "../../src/cli/chat/protocol.js";
import { plainText } from "../../src/cli/chat/text/rows.js";
import { wrap } from "../../src/cli/chat/text/wrap.js";

/** The chat's engine without a terminal. Each method gives the text that was printed. */
export class Talk {
  /** Those of the latest request. */
  responses: Response[] = [];
  /** How many more times the engine may check for Ctrl-C before it is pressed. */
  patience = Number.POSITIVE_INFINITY;
  greeting = "";
  private readonly conversation: Conversation;

  private constructor(options: Partial<ChatOptions>) {
    const receive = (response: Response): number => this.responses.push(response);
    this.conversation = new Conversation({ ...NO_OPTIONS, ...options }, receive, () => this.patience-- <= 0);
  }

  static async open(options: Partial<ChatOptions> = {}): Promise<Talk> {
    const talk = new Talk(options);
    talk.greeting = await talk.perform({ kind: "open" });
    if (options.kb) onTestFinished(async () => void (await talk.perform({ kind: "quit" })));
    return talk;
  }

  /** Gives the reply to the last of the inputs. */
  async say(...inputs: string[]): Promise<string> {
    let reply = "";
    for (const text of inputs) reply = await this.perform({ kind: "input", text });
    return reply;
  }

  async perform(task: Task): Promise<string> {
    await this.request({ kind: "task", id: 1, task });
    this.patience = Number.POSITIVE_INFINITY;
    const rows = this.responses.flatMap((response) => (response.kind === "print" ? response.rows : []));
    return rows.flatMap((row) => wrap(row, Number.POSITIVE_INFINITY).map(plainText)).join("\n");
  }

  async request(request: Request): Promise<Response | undefined> {
    this.responses = [];
    await this.conversation.handle(request);
    return this.responses.at(-1);
  }
}
