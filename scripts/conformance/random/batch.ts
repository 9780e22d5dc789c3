// Runs calculations many to a session, and takes their fingerprints.
import { symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Engine, run } from "../engine.js";
import { type Fingerprint, fingerprintOf, VALUES_MARK } from "./fingerprint.js";
import { setupOf, type Sources } from "./sources.js";

/** Commands that end in a LIST. */
type Commands = { readonly commands: readonly string[] };
/** Runs a script in a new session, and gives its standard output. */
export type Runner = (script: string) => Promise<string>;

export const BATCH_SIZE = 100;
const SECONDS = 120;
const RESET = "cancel region; cancel variable/all; cancel mode interpolate; cancel memory/all; set data 1";

/** The files are linked into the working folder, where they are found before any others. */
export function runnerOf(engine: Engine, files: readonly string[] = []): Runner {
  return async (text) => {
    const script = "batch.jnl";
    const prepare = (folder: string) => {
      writeFileSync(join(folder, script), text);
      for (const file of files) symlinkSync(file, join(folder, basename(file)));
    };
    return (await run(engine, { script, prepare, go: [], data: [], seconds: SECONDS })).out;
  };
}

function marked({ commands }: Commands, number: number): string[] {
  const list = commands[commands.length - 1];
  return [
    RESET,
    ...commands.slice(0, -1),
    `say #begin ${number}`,
    list.replace("list", "stat"),
    `say ${VALUES_MARK}`,
    list.replace("list", "list/nohead/norow/precision=9/width=4000"),
    `say #end ${number}`,
  ];
}

/** A calculation that is refused, or that kills or hangs the program, has no answer. */
export async function answersOf(
  runner: Runner,
  sources: Sources,
  calculations: readonly Commands[],
): Promise<(Fingerprint | undefined)[]> {
  const answers: (Fingerprint | undefined)[] = [];
  while (answers.length < calculations.length) {
    const batch = calculations.slice(answers.length, answers.length + BATCH_SIZE);
    const output = await runner(
      ["set mode ignore_error", ...setupOf(sources), ...batch.flatMap(marked), ""].join("\n"),
    );
    // The marks are numbered, since PyFerret may lose some after an error and still go on.
    const found = [...output.matchAll(/#begin (\d+)\b(.*?)#end \1\b/gs)];
    const texts = new Map(found.map(([, number, text]) => [Number(number), text]));
    // The next batch starts after the calculation that ended this one.
    const count = Math.min(batch.length, Math.max(-1, ...texts.keys()) + 2);
    answers.push(...batch.slice(0, count).map((_, number) => fingerprintOf(texts.get(number) ?? "")));
  }
  return answers;
}
