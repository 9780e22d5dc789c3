// Runs a REPEAT.
import type { LoopRequest, Workspace } from "../commands/workspace.js";
import { loopCounter, type LoopTarget, loopValues } from "../evaluate/loop-counter.js";
import { checkedName } from "../evaluate/variables/names.js";
import type { Position } from "../grid/region.js";
import { Exit } from "../language/exit.js";
import { formatDate } from "../report/dates.js";

type LoopStores = Pick<Workspace, "definitions" | "regions" | "modes" | "printer" | "monitor">;

/** In the words of Ferret's echo: "L=3", or "COUNT:3". */
function labelOf(target: LoopTarget, value: Position): string {
  const text = typeof value === "number" ? String(value) : formatDate(value, { precision: "seconds" });
  return target.kind === "region" ? `${target.letter}=${text}` : `${checkedName(target.name).toUpperCase()}:${text}`;
}

/** Answers whether the loop goes on, which EXIT/CYCLE lets it do and EXIT/LOOP does not. */
function goesOnAfter(thrown: unknown): boolean {
  if (thrown instanceof Exit && thrown.from === "iteration") return true;
  if (thrown instanceof Exit && (thrown.from === "loop" || thrown.from === "innermost")) return false;
  throw thrown;
}

export async function runLoop(loop: LoopRequest, runBody: () => Promise<void>, stores: LoopStores): Promise<void> {
  const { monitor, modes, printer } = stores;
  const { target, span, rounds, afterIteration } = loop;
  const values = loopValues(span, target);
  const counter = loopCounter(target, stores);
  const total = values.count * rounds;
  try {
    for (let iteration = 0; iteration < total; iteration++) {
      monitor.progress("REPEAT", iteration / total);
      const value = values.at(iteration % values.count);
      counter.set(value);
      if (modes.isSet("VERIFY")) printer.print(`!-> REPEAT: ${labelOf(target, value)}`);
      try {
        await runBody();
      } catch (thrown) {
        if (!goesOnAfter(thrown)) return;
      }
      afterIteration?.(labelOf(target, value));
    }
  } finally {
    counter.restore();
  }
}
