export type { Result } from "./nl/dialogue/result.js";
