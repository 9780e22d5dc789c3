import type { SessionOptions } from "../index.js";

export type SessionSettings = Pick<
  SessionOptions,
  "rich" | "secure" | "verify" | "journal" | "memorySize" | "metafile"
>;

export interface Flags {
  readonly session: SessionSettings;
  readonly script?: { readonly name: string; readonly args: readonly string[] };
  readonly help: boolean;
  readonly version: boolean;
  readonly quiet: boolean;
}

/** A fault in the command line itself. */
export class UsageError extends Error {}

const SWITCHES = ["-nojnl", "-noverify", "-secure", "-quiet", "-version", "-help", "-h"];
/** These ask for what is always so: no window opens, nothing waits for a key, and output is not held back. */
const ALWAYS_SO = ["-nodisplay", "-unmapped", "-gif", "-png", "-server", "-linebuffer"];

function parseMemorySize(text = ""): number {
  const size = Number(text);
  if (size > 0 && Number.isFinite(size)) return size;
  throw new UsageError(`-memsize needs a number of megawords above 0${text && `, not ${text}`}`);
}

/** A shell script for Ferret has to write '"two words"', or "two\ words". We need only the words. */
function unquoted(argument: string): string {
  return argument.replace(/^"([^"]*)"$/, "$1").replaceAll("\\ ", " ");
}

/** Reads Ferret's own flags. All that follows `-script FILE` belongs to the script. */
export function parseFlags(args: readonly string[]): Flags {
  const rest = [...args];
  const given = new Set<string>();
  let memorySize: number | undefined;
  let metafile: string | undefined;
  let script: Flags["script"];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const flag = word.replace(/^--/, "-");
    if (flag === "-memsize") memorySize = parseMemorySize(rest.shift());
    else if (flag === "-script") {
      const [name, ...scriptArgs] = rest.splice(0);
      if (!name) throw new UsageError("-script needs the name of a file");
      script = { name, args: scriptArgs.map(unquoted) };
    } else if (SWITCHES.includes(flag) || ALWAYS_SO.includes(flag)) given.add(flag);
    else if (flag === "-batch") metafile = /^[^-]/.test(rest[0] ?? "") ? rest.shift() : "ferret.png";
    else if (flag.startsWith("-")) throw new UsageError(`unknown flag: ${word}`);
    else throw new UsageError(`unknown command: ${word}. To run a script, put -script before its name`);
  }
  return {
    session: {
      memorySize,
      metafile,
      secure: given.has("-secure"),
      verify: !script && !given.has("-noverify"),
      journal: !script && !given.has("-nojnl"),
    },
    script,
    help: given.has("-help") || given.has("-h"),
    version: given.has("-version"),
    quiet: given.has("-quiet"),
  };
}
