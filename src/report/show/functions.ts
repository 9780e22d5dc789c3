// SHOW COMMANDS, SHOW FUNCTION and SHOW TRANSFORM.
import type { KnownFunction, Parameter, ResultAxis } from "../../functions/declaration.js";
import { DIMENSIONS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { AUXILIARY_METHODS } from "../../transforms/regrid/auxiliary.js";
import { REGRID_METHODS } from "../../transforms/regrid/methods.js";
import { TRANSFORMS } from "../../transforms/table.js";
import type { CommandDescription } from "../help/topics.js";

const INHERITED = "inherited from argument(s)";
const RESULT_AXES: Readonly<Record<ResultAxis["kind"], string>> = {
  none: "NORMAL (no axis)",
  along: INHERITED,
  whole: INHERITED,
  abstract: "ABSTRACT (result will occupy indices 1...N)",
  custom: "custom (created by function)",
  extent: "custom (created by function)",
  chosen: "depends on the grids of the arguments",
};

export function signatureOf({ name, parameters }: KnownFunction): string {
  return `${name.toUpperCase()}(${parameters.map((parameter) => parameter.name).join(",")})`;
}

function axisLines(heading: string, declaration: KnownFunction, describe: (axis?: ResultAxis) => string): string[] {
  const axes = declaration.kind === "field" ? declaration.axes : [];
  return [`        ${heading}:`, ...DIMENSIONS.map((d) => `          ${WORLD_LETTERS[d]}: ${describe(axes[d])}`)];
}

function influenceOf(place: number, axis?: ResultAxis): string {
  if (axis?.kind === "chosen") return RESULT_AXES.chosen;
  const passes = !axis || ("from" in axis && axis.from.includes(place));
  return passes ? "passed to result grid" : 'no influence (indicate argument limits with "[]")';
}

function parameterLine({ name, description, type }: Parameter, details: boolean): string {
  const typeText = type === "string" ? " (STRING)" : details && type !== "either" ? " (FLOAT)" : "";
  return `    ${name}: ${description}${typeText}`;
}

export function functionLines(declaration: KnownFunction, details: boolean): string[] {
  return [
    signatureOf(declaration),
    `    ${declaration.summary}`,
    ...(details ? axisLines("Axes of result", declaration, (axis) => RESULT_AXES[axis?.kind ?? "along"]) : []),
    ...declaration.parameters.flatMap((parameter, place) => [
      parameterLine(parameter, details),
      ...(details ? axisLines("Influence on output axes", declaration, (axis) => influenceOf(place, axis)) : []),
    ]),
  ];
}

/** Codes and their labels, in two columns that read down. */
function transformLines(heading: string, transforms: readonly { code: string; label: string }[]): string[] {
  const cells = transforms.map(({ code, label }) => `@${code.padEnd(10)} ${label}`);
  const half = Math.ceil(cells.length / 2);
  const row = (left: string, right = ""): string => `   ${left.padEnd(40)} ${right}`.trimEnd();
  const titles = ["code        description", "----        -----------"].map((title) => row(title, title));
  return [heading, ...titles, ...cells.slice(0, half).map((cell, n) => row(cell, cells[half + n]))];
}

export function allTransformLines(): string[] {
  return [
    ...transformLines("variable transforms e.g.SST[T=1-jan:15-mar@DDC]", TRANSFORMS),
    " ",
    ...transformLines("regridding transforms e.g.SST[GX=x5deg@AVE]", REGRID_METHODS),
    " ",
    ...transformLines("auxiliary variable regridding transforms e.g.TEMP[GZ(depth)=zax@AVE]", AUXILIARY_METHODS),
  ];
}

const LINE_LENGTH = 80;

export function commandLines({ name, qualifiers }: CommandDescription, brief: boolean): string[] {
  const lines = [` ${name}`];
  for (const qualifier of brief ? [] : Object.keys(qualifiers)) {
    if (`${lines.at(-1)}/${qualifier}`.length > LINE_LENGTH) lines.push("       ");
    lines[lines.length - 1] += `/${qualifier}`;
  }
  return lines;
}
