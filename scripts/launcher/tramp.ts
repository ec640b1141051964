#!/usr/bin/env node
/** dist/tramp.js. It is CommonJS, which Node starts sooner than an ES module. */
import { setFlagsFromString } from "node:v8";
import { compileBundle, runBundle } from "./bundle.js";

const script = compileBundle(__dirname);
// Node 20 has no middle tier, and starts its costly optimiser on code that a short run is about to leave.
// The flag is this V8's own. It is set only now, as a cache is good only for the flags it was made under.
if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=400000");
runBundle(script, __dirname, require);
