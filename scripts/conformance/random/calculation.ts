// Makes a seeded random calculation: a chain of definitions, then a LIST.
import { type Draft, randomFocus, span } from "./draft.js";
import { type Family, STEPS } from "./families.js";
import { PythonRandom } from "./python-random.js";
import { type Axes, DEFINED_AXES, DIRECTIONS, type Sources } from "./sources.js";

export interface Calculation {
  readonly commands: readonly string[];
  readonly families: readonly Family[];
}

/** A family that is repeated is drawn more often. */
const FAMILIES: readonly Family[] = [
  "limits",
  "reduce",
  "along",
  "along",
  "compound",
  "locate",
  "regrid",
  "regrid",
  "stride",
  "mask",
  "combine",
  "function",
];

/** A wave with gaps, on one to three of the defined axes. */
function randomFormula(random: PythonRandom): [string, Axes] {
  const directions = random.sample(DIRECTIONS, random.choice([1, 2, 3]));
  const chosen = directions.map((d) => ({ d, name: random.choice(Object.keys(DEFINED_AXES[d])) }));
  const phase = `(${chosen.map(({ d, name }) => `${d}[g${d}=${name}]`).join("+")})/7`;
  const axes = new Map(chosen.map(({ d, name }) => [d, DEFINED_AXES[d][name]]));
  return [`if sin(5*${phase}) lt 0.8 then 15+10*sin(${phase})`, axes];
}

/** The LIST, with some of its limits given beforehand by SET REGION. */
function listCommands(draft: Draft, variable: string): string[] {
  const { random } = draft;
  const limits: string[] = [];
  for (const d of draft.axes.keys()) {
    if (draft.free.has(d) || random.chance(0.5)) limits.push(`/${span(draft, d, { point: random.chance(0.2) })}`);
  }
  const early = limits.filter(() => random.chance(0.25));
  const late = limits.filter((limit) => !early.includes(limit));
  const commands = early.length > 0 ? [`set region${early.join("")}`] : [];
  if (random.chance(0.15)) commands.push("set mode interpolate");
  return [...commands, `list${late.join("")} ${variable}`];
}

function randomCalculation(random: PythonRandom, sources: Sources): Calculation {
  const focus = randomFocus(random);
  const fromFile = random.choice([...sources.variables]);
  const [start, axes] = random.chance(0.3) ? randomFormula(random) : fromFile;
  const draft: Draft = { random, sources, focus, axes: new Map(axes), free: new Set(axes.keys()) };

  const commands = [`let v0 = ${start}`];
  const families: Family[] = [];
  for (const [n, family] of random.choices(FAMILIES, random.choice([1, 1, 2, 2, 3, 4])).entries()) {
    if (draft.free.size === 0) break;
    commands.push(`let v${n + 1} = ${STEPS[family](draft, `v${n}`, random.choice([...draft.free]))}`);
    families.push(family);
  }
  return { commands: [...commands, ...listCommands(draft, `v${families.length}`)], families };
}

/** A calculation depends on the seed and on its own number, and not on how many are made. */
export function randomCalculations(sources: Sources, seed: number, count: number): Calculation[] {
  return Array.from({ length: count }, (_, n) => randomCalculation(new PythonRandom(`${seed}/${n}`), sources));
}
