#!/usr/bin/env node
/** dist/tramp.js. It is CommonJS, which Node starts sooner than an ES module. */
import { tuneForStart } from "../../src/cli/tuning.js";
import { compileMain, runMain } from "./parts.js";

const script = compileMain(__dirname);
// Not before, as a cache is good only under the flags that it was made with.
tuneForStart();
runMain(script, __dirname, require);
