#!/usr/bin/env node
import { CommanderError } from "commander";
import { PipeClosed, Streams } from "./output.js";
import { createProgram } from "./program.js";

async function dispatch(streams: Streams): Promise<void> {
  let ran: string | undefined;
  try {
    await createProgram(streams, (status, command) => {
      process.exitCode = status;
      ran = command;
    }).parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } finally {
    streams.out.flush();
  }
  // All that `run` writes is synchronous, and taking a large heap apart would only delay the end.
  if (ran === "run") process.exit();
}

const streams = new Streams();
dispatch(streams).catch((error: unknown) => {
  if (error instanceof PipeClosed) return;
  const { syscall, message } = error as NodeJS.ErrnoException;
  if (syscall !== "write") throw error;
  streams.complain(`Cannot write the output: ${message}`);
  process.exitCode = 2;
});
