// The kinds of step in a random calculation. Each gives an expression that builds on the variable `v` in the
// direction `d`, and updates the draft's axes. The order of the draws decides what a seed gives.
import { axisOf, type Draft, span } from "./draft.js";
import { type Axes, CLIMATOLOGY, DEFINED_AXES, type Direction, DIRECTIONS, INDEX } from "./sources.js";

type Step = (draft: Draft, v: string, d: Direction) => string;

// A word that is repeated is drawn more often.
const REDUCERS = "ave ave ave din sum var std min max ngd nbd".split(" ");
const ALONG =
  "sbx:3 sbx:4 sbn:5 shn:5 swl:5 spz:7 med:3 smx:3 shf:1 shf:-2 ddc ddf ddb fav fav:5 fln fnr rsum iin".split(" ");
const LOCATORS = "loc: loc: loc: weq: weq: evn: cda cdb cia cib".split(" ");
const REGRIDS = "lin lin ave ave ave nrst asn xact sum var ngd min max bin".split(" ");
const MODULO_REGRIDS = "mod mod modvar modsum modngd modmin modmax".split(" ");
const WORLD_STEPS = { x: [1.5, 3, 4], y: [1.5, 3, 4], z: [15, 40], t: [360, 1000] };

function transformed(draft: Draft, v: string, transforms: [Direction, string][], oddsOfLimits = 0.5): string {
  const parts = [...new Map(transforms)].map(([d, how]) => {
    if (REDUCERS.includes(how) || how.startsWith("loc")) draft.free.delete(d);
    const where = draft.random.chance(oddsOfLimits) ? span(draft, d) : `${d}=`;
    return `${where}@${how}`;
  });
  return `${v}[${parts.join(",")}]`;
}

function variablesAlong({ sources }: Draft, d: Direction): [string, Axes][] {
  return [...sources.variables].filter(([, axes]) => axes.has(d));
}

const limits: Step = (draft, v, d) => {
  const point = draft.random.chance(0.4);
  if (point) draft.free.delete(d);
  if (point && draft.random.chance(0.5)) return `${v}[${span(draft, d, { point, index: false })}@itp]`;
  return `${v}[${span(draft, d, { point })}]`;
};

const reduce: Step = (draft, v, d) => {
  const how = draft.random.choice(REDUCERS);
  const reduced = [...draft.free].filter((e) => e === d || draft.random.chance(0.3));
  const transforms = reduced.map((e): [Direction, string] => [e, how]);
  return transformed(draft, v, transforms, 0.75);
};

const along: Step = (draft, v, d) => transformed(draft, v, [[d, draft.random.choice(ALONG)]], 0.3);

const compound: Step = (draft, v, d) => {
  const directions = [d, draft.random.choice([...draft.free])];
  const hows = [...ALONG, ...REDUCERS, ...REDUCERS];
  const transforms = directions.map((e): [Direction, string] => [e, draft.random.choice(hows)]);
  return transformed(draft, v, transforms);
};

const locate: Step = (draft, v, d) => {
  const how = draft.random.choice(LOCATORS);
  const value = draft.random.choice([0.3, 8.1, 14.2, 20.3, 27.1]);
  return transformed(draft, v, [[d, how.endsWith(":") ? `${how}${value}` : how]]);
};

const regrid: Step = (draft, v, d) => {
  const { random } = draft;
  const defined = Object.entries(DEFINED_AXES[d]).map(([name, axis]): [string, Axes] => [name, new Map([[d, axis]])]);
  let [target, axes] = random.choice([...defined, ...variablesAlong(draft, d)]);
  let how = random.choice(REGRIDS);
  let moved = [...draft.free].filter((e) => e === d || (axes.has(e) && random.chance(0.5)));
  // PyFerret gets these wrong in two directions at once.
  if (["var", "ngd", "bin"].includes(how)) moved = [d];
  if (d === "t" && random.chance(0.3)) {
    [target, axes] = variablesAlong(draft, d).filter(([name]) => name === CLIMATOLOGY)[0];
    how = random.choice(MODULO_REGRIDS);
    moved = [d];
  }
  for (const e of moved) draft.axes.set(e, axisOf(axes, e));
  const parts = moved.map((e) => `g${e}=${target}@${how}`);
  const range = span(draft, d);
  if (random.chance(0.25)) parts.push(range);
  return `${v}[${parts.join(",")}]`;
};

const stride: Step = (draft, v, d) => {
  const { random } = draft;
  const index = random.chance(0.5);
  const how = random.choice(["", "", "@ave"]);
  const step = random.choice(index ? [2, 3] : WORLD_STEPS[d]);
  if (random.chance(0.5)) draft.free.delete(d);
  return `${v}[${how && !index ? "g" : ""}${span(draft, d, { index })}:${step}${how}]`;
};

const mask: Step = (draft, v, d) => {
  const tests = [`${v} gt 14.21`, `${v} gt ${v}[${span(draft, d)}@ave]+1e-4`, `mod(${INDEX[d]}[g${d}=${v}],3) ne 0`];
  const test = draft.random.choice(tests);
  const otherwise = draft.random.choice(["", " else 0", ` else ${v}[${d}=@shf:1]`]);
  return `if ${test} then ${v}${otherwise}`;
};

const combine: Step = (draft, v, d) => {
  const [other, axes] = draft.random.choice(variablesAlong(draft, d));
  const onto = [...axes].map(([e, { points }]) => {
    return draft.free.has(e) ? `g${e}=${v}` : `${INDEX[e]}=${Math.floor(points.length / 2)}`;
  });
  const subtracted = draft.random.choice([
    `${v}[${d}=@ave]`,
    `${v}[${span(draft, d)}@ave]`,
    `${v}[${span(draft, d, { point: true })}]`,
    `${d}box[g${d}=${v}]*${d}[g${d}=${v}]`,
    `${other.slice(0, -1)},${onto.join(",")}]`,
  ]);
  return `${v} - ${subtracted}`;
};

const callFunction: Step = (draft, v, d) => {
  const i = INDEX[d];
  const [x, y] = [draft.focus.x.centre, draft.focus.y.centre];
  const cut = `${v}[${span(draft, d)}]`;
  const box = `${v}[${[...draft.free].map((e) => span(draft, e)).join(",")}]`;
  const picks = span(draft, d, { index: true }).slice(2).replace(":", ",");

  // Each call, with the directions whose axes it replaces.
  const calls: [string, readonly Direction[]][] = [
    [`sample${i}(${v},{${picks}})`, [d]],
    [`sample${i}(${cut},sort${i}(${cut}))`, [d]],
    [`compress${i}(${cut})`, [d]],
    [`${d}cat(${cut},${v}[${span(draft, d)}])`, [d]],
    [`${d}reverse(${cut})`, [d]],
  ];
  if (d === "z") calls.push([`zaxreplace(${v},z[gz=${v}]*1.1+0*${v},z[gz=zodd])`, [d]]);
  if (draft.free.has("x") && draft.free.has("y"))
    calls.push([`samplexy(${v},{${x - 3.5},${x},${x + 5}},{${y + 2.5},${y},${y - 4}})`, ["x", "y"]]);
  calls.push([`${d}sequence(${box})`, DIRECTIONS], [`reshape(${box},x[x=1:3]+t[t=1:2])`, DIRECTIONS]);

  const [call, replaced] = draft.random.choice(calls);
  for (const e of replaced) {
    draft.axes.delete(e);
    draft.free.delete(e);
  }
  return call;
};

export const STEPS = { limits, reduce, along, compound, locate, regrid, stride, mask, combine, function: callFunction };
export type Family = keyof typeof STEPS;
