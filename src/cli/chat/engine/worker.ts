/** The engine's thread. The engine is synchronous, so it runs here while the terminal stays live. */
import { parentPort, workerData } from "node:worker_threads";
import type { Request, WorkerData } from "../protocol.js";
import { Conversation } from "./conversation.js";

const { options, cancelled } = workerData as WorkerData;
const conversation = new Conversation(
  options,
  (response) => parentPort?.postMessage(response),
  (taskId) => Atomics.load(cancelled, 0) >= taskId,
);

let turn = Promise.resolve();
let latest: Request | undefined;

parentPort?.on("message", (request: Request) => {
  latest = request;
  turn = turn.then(async () => {
    // Let in the requests that have piled up: only the last of them can want a hint.
    if (request.kind === "hint") await new Promise(setImmediate);
    if (request.kind !== "hint" || request === latest) await conversation.handle(request);
  });
});
