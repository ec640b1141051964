/** For the commands whose standard output is a file in the making. */
import type { Show } from "./inputs.js";
import type { Streams } from "./output.js";
import { expectationLines, isFailure, problemLines } from "./report.js";

export function problemsOnly({ err }: Streams): Show {
  return (result) => {
    if (isFailure(result))
      err.lines((result.pass === false ? expectationLines : problemLines)(result, err.paint));
  };
}
