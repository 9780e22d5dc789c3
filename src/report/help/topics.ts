// Help, made from the tables that declare commands, functions and transforms.
import type { KnownFunction } from "../../functions/declaration.js";
import { findRegridMethod } from "../../transforms/regrid/methods.js";
import { findTransform } from "../../transforms/table.js";
import type { Topic } from "./topic.js";

export const OVERVIEW_TOPIC: Topic = {
  signature: "HELP command, function, @transform, variable or GO tool",
  summary: "In Jupyter, Tab completes a name and Shift-Tab shows this help. Some commands to start with:",
  entries: [
    ["USE file", "Open a data set: NetCDF, a table or GeoJSON"],
    ["SHOW DATA", "See its variables"],
    ["LET name = expression", "Define a variable"],
    ["LIST, STAT", "Print values, or a summary of them"],
    ["PLOT, SHADE, FILL, CONTOUR", "Draw them"],
    ["SAVE/FILE=name.nc", "Write them to NetCDF"],
    ["GO script", "Run a file of commands, such as GO land"],
    ["SHOW COMMANDS", "List all commands; so too SHOW FUNCTION and SHOW TRANSFORM"],
  ],
  example: "USE coads_climatology; FILL/L=1 sst; GO land",
};

export const CONDITIONAL_TOPIC: Topic = {
  signature: "IF condition THEN command [ELSE command]",
  summary: [
    "Runs commands if a condition holds. With nothing after THEN it opens a block, which ELIF and ELSE divide and ENDIF closes.",
    "The condition is a number, TRUE or FALSE, so an expression goes between grave accents.",
    "Inside an expression, IF a THEN b ELSE c chooses point by point, and is missing where there is no ELSE.",
  ].join("\n"),
  entries: [],
  example: "IF `2 GT 1` THEN SAY yes ELSE SAY no",
};

/** What help needs of a command's declaration. */
export interface CommandDescription {
  /** One word, or two for a subcommand: "LIST", "SHOW DATA". */
  readonly name: string;
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  /** Each qualifier's full name, with a line of help. */
  readonly qualifiers: Readonly<Record<string, string>>;
}

/** The twelve qualifiers of a region take two lines. */
function qualifierEntries({ qualifiers }: CommandDescription): [string, string][] {
  const letters = [..."IJKLMNXYZTEF"];
  const hasRegion = letters.every((letter) => qualifiers[letter]?.includes("lo:hi"));
  const others = Object.entries(qualifiers).filter(([name]) => !hasRegion || !letters.includes(name));
  const region: [string, string][] = [
    ["/I /J /K /L /M /N", "Indices: one, or lo:hi"],
    ["/X /Y /Z /T /E /F", "Coordinates: one, or lo:hi"],
  ];
  return [...(hasRegion ? region : []), ...others.map(([name, meaning]): [string, string] => [`/${name}`, meaning])];
}

export function commandTopic(command: CommandDescription): Topic {
  const entries = qualifierEntries(command);
  const signature = `${command.name}${entries.length > 0 ? "[/qualifiers]" : ""} ${command.usage}`.trimEnd();
  return { signature, summary: command.summary, entries, example: command.example };
}

export function functionTopic({ name, aliases = [], parameters, summary, example }: KnownFunction): Topic {
  return {
    signature: `${name}(${parameters.map((parameter) => parameter.name).join(", ")})`,
    summary: aliases.length > 0 ? `${summary}\nAlso called ${aliases.join(", ")}` : summary,
    entries: parameters.map((parameter) => [parameter.name, parameter.description ?? ""]),
    example,
  };
}

/** `@AVE` is both a transform and a way to regrid. `regridding` says which is meant. */
export function transformTopic(name: string, regridding = false): Topic | undefined {
  const [transform, method] = [findTransform(name.toUpperCase()), findRegridMethod(name.toUpperCase())];
  if (method && (regridding || !transform)) {
    return {
      signature: `variable[GX=axis@${method.code}]`,
      summary: method.summary,
      entries: [],
      example: method.example,
    };
  }
  if (!transform) return undefined;
  const { code, summary, example, defaultArgument } = transform;
  const entries: [string, string][] = defaultArgument === undefined ? [] : [["n", `${defaultArgument} unless given`]];
  return { signature: `variable[X=lo:hi@${code}${entries.length > 0 ? ":n" : ""}]`, summary, entries, example };
}

export function aliasTopic(alias: string, meaning: string, command: CommandDescription): Topic {
  const topic = commandTopic(command);
  return { ...topic, summary: `${alias} stands for ${meaning}\n${topic.summary}` };
}

/** For a word such as SET, which is no command alone. */
export function subcommandsTopic(word: string, subcommands: readonly CommandDescription[]): Topic {
  const entries = subcommands.map(({ name, summary }) => [name.slice(word.length + 1), summary] as const);
  return { signature: `${word} subcommand`, summary: "", entries };
}

/** From the comments that a script opens with. */
export function scriptHeadingTopic(name: string, heading: string): Topic {
  return { signature: `GO ${name}`, summary: heading.replace(/^\s*! ?/gm, ""), entries: [] };
}
