// Short ways to read a file that a test makes.
import { sessionAfter, TestSession } from "../../support/ferret.js";

export const GRIDS = `DEFINE AXIS/X=1:2:1 x2; DEFINE AXIS/Y=1:3:1 y3; DEFINE AXIS/X=1:20:1 x20
  DEFINE GRID/X=x2/Y=y3 g23; DEFINE GRID/X=x2 g2; DEFINE GRID/X=x20 g20`;

/** A session after a command such as "FILE/SKIP=1" on a file with this content. */
export async function opened(command: string, content: string | Uint8Array, name = "data.txt") {
  const ferret = command.includes("/GRID") ? await sessionAfter(GRIDS) : new TestSession();
  ferret.write(name, content);
  await ferret.run(`${command} "${name}"`);
  return ferret;
}

export async function refusal(command: string, content: string | Uint8Array, name = "data.txt") {
  const ferret = await sessionAfter(GRIDS);
  ferret.write(name, content);
  return ferret.error(`${command} "${name}"`);
}

export function variablesOf(ferret: TestSession) {
  return ferret.workspace.datasets.current?.variables ?? [];
}

/** Every variable's values, by name. */
export function contentsOf(ferret: TestSession) {
  return Object.fromEntries(variablesOf(ferret).map(({ name }) => [name.toUpperCase(), ferret.values(name)]));
}

export async function read(command: string, content: string | Uint8Array, name?: string) {
  return contentsOf(await opened(command, content, name));
}

/** Days since 1900, by JavaScript's calendar. */
export function day(iso: string) {
  return (Date.parse(iso) - Date.UTC(1900, 0, 1)) / 86_400_000;
}
