/**
 * Thrown to leave an iteration of a loop, a loop, a script, all scripts, or the program. It is not an error. "innermost"
 * is the nearest group of commands, loop or script: `repeat/i=1:2 (say a; exit; say b)` says "a" twice.
 */
export class Exit {
  constructor(readonly from: "innermost" | "iteration" | "loop" | "script" | "scripts" | "program") {}
}
