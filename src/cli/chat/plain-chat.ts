/** The chat as plain lines, with the engine in this thread: for a piped demo, and a terminal with no cursor control. */
import { createInterface } from "node:readline";
import { visible } from "../text.js";
import { Conversation } from "./engine/conversation.js";
import { ASKING_ENGLISH, type Asking, type ChatOptions, type Response, type Task } from "./protocol.js";
import { plainText, type Row } from "./text/rows.js";
import { wrap } from "./text/wrap.js";

export class PlainChat {
  asking: Asking = ASKING_ENGLISH;
  ended: Extract<Response, { kind: "ended" }> | undefined;
  private readonly conversation: Conversation;

  constructor(
    options: ChatOptions,
    private readonly write: (text: string) => void,
  ) {
    const receive = (response: Response): void => {
      if (response.kind === "print") this.print(response.rows);
      if (response.kind === "finished") this.asking = response.asking;
      if (response.kind === "ended") this.ended = response;
    };
    this.conversation = new Conversation(options, receive, () => false);
  }

  print(rows: readonly Row[], width = Number.POSITIVE_INFINITY): void {
    this.write(rows.flatMap((row) => wrap(row, width).map((line) => `${plainText(line)}\n`)).join(""));
  }

  perform(task: Task): Promise<void> {
    return this.conversation.handle({ kind: "task", id: 1, task });
  }
}

/** The terminal edits the line itself. Ctrl-C leaves, as Ctrl-D does. */
export async function chatByLines(options: ChatOptions): Promise<number> {
  const { stdin, stdout, stderr } = process;
  const chat = new PlainChat(options, (text) => stdout.write(text));
  await chat.perform({ kind: "open" });
  const input = createInterface({ input: stdin, terminal: false });
  const lines = input[Symbol.asyncIterator]();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => input.close());
  while (!chat.ended) {
    stdout.write(chat.asking.label);
    const { done, value } = await lines.next();
    if (done) stdout.write("\n");
    await chat.perform(done ? { kind: "quit" } : { kind: "input", text: value });
  }
  input.close();
  if (chat.ended.message) stderr.write(`${visible(chat.ended.message)}\n`);
  return chat.ended.status;
}
