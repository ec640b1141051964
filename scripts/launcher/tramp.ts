#!/usr/bin/env node
/** dist/tramp.js. It is CommonJS, which Node starts sooner than an ES module. */
import { runBundle } from "./bundle.js";

runBundle(__dirname, require);
