#!/usr/bin/env node
/** dist/tramp.js. It is CommonJS, which Node starts sooner than an ES module. */
import { setFlagsFromString } from "node:v8";
import { compileBundle, runBundle } from "./bundle.js";

/** Flags belong to one version of V8. These are for that of Node 20. */
const TUNING = [
  // It has no middle tier, and starts its costly optimiser on code that a short run is about to leave.
  "--interrupt-budget=400000",
  // Inlining is most of what the optimiser costs, and the hot loops call only small functions.
  "--max-inlined-bytecode-size-cumulative=200",
  // Little that is allocated survives, so a larger nursery would only be more fresh memory to touch.
  "--semi-space-growth-factor=1",
];

const script = compileBundle(__dirname);
// Not before, as a cache is good only under the flags that it was made with.
if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(TUNING.join(" "));
runBundle(script, __dirname, require);
