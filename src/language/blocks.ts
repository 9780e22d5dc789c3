import { syntaxError } from "../diagnostics/errors.js";

export type BlockWord = "IF" | "ELIF" | "ELSE" | "ENDIF";

/** The word of an IF block that a command starts with. END and ENDI are enough for ENDIF. */
export function blockWordOf(word: string): BlockWord | undefined {
  const upper = word.toUpperCase();
  if (upper === "IF" || upper === "ELIF" || upper === "ELSE") return upper;
  return upper === "END" || upper.startsWith("ENDI") ? "ENDIF" : undefined;
}

type Branch = "running" | "waiting" | "finished";

/** The IF blocks that are open in one script or cell. */
export class OpenBlocks {
  private readonly blocks: { branch: Branch }[] = [];

  get depth(): number {
    return this.blocks.length;
  }

  /** Whether commands are being passed over. */
  get skipping(): boolean {
    return this.blocks.length > 0 && this.blocks[this.blocks.length - 1].branch !== "running";
  }

  /** IF. The condition is not evaluated inside a branch that is being passed over. */
  open(condition: () => boolean): void {
    const block = { branch: "finished" as Branch };
    const skipping = this.skipping;
    this.blocks.push(block);
    if (!skipping) block.branch = condition() ? "running" : "waiting";
  }

  /** ELIF, or ELSE when there is no condition. One that follows an ELSE is never taken. */
  next(word: "ELIF" | "ELSE", condition: () => boolean = () => true): void {
    const block = this.innermost(word);
    if (block.branch === "running") block.branch = "finished";
    else if (block.branch === "waiting" && condition()) block.branch = "running";
  }

  close(): void {
    this.innermost("ENDIF");
    this.blocks.pop();
  }

  /** Closes the blocks that were opened since there were this many. */
  closeTo(depth: number): void {
    this.blocks.splice(depth);
  }

  private innermost(word: string): { branch: Branch } {
    const block = this.blocks.at(-1);
    if (block === undefined) throw syntaxError(`${word} can only be used in an IF clause`);
    return block;
  }
}
