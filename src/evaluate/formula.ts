// Point-by-point arithmetic. A chain of it, across definitions too, becomes one generated loop with no arrays between.
import type { Monitor } from "../diagnostics/monitor.js";
import { doublesToFill, Scratch } from "../grid/scratch.js";
import { shapeOf, sizeOf, type Slab } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import { withHeap } from "../wasm/heap.js";
import { conform, type Link, type Linked, linkedSlab, wholeOf } from "./conform.js";
import { constantOf, scalarPlan } from "./constants.js";
import { type Apply, type Code, runCode } from "./loops.js";
import { keyOf, type Plan } from "./plan.js";
import { provenanceOf } from "./provenance.js";

/** One operation: JavaScript written over the names of its operands, or a function to call. Never a user's text. */
export type Operation =
  | {
      readonly name: string;
      readonly code: (operands: readonly string[]) => string;
      /** The same for two points at a time, as `pairLoop` takes it. */
      readonly pairs?: (operands: readonly string[]) => string;
    }
  | { readonly name: string; readonly apply: Apply };

export interface Formula {
  readonly step: Operation;
  readonly operands: readonly Linked[];
  /** How many operations it has when written out. */
  readonly length: number;
}

/** Longer formulas are split, since V8 does not optimise very long functions. */
const LONGEST_FORMULA = 120;

interface Program extends Code {
  readonly inputs: Linked[];
}

const IDENTITY: readonly Link[] = Array.from({ length: 6 }, () => ({ offset: 0 }));
const stepFunctions = new Map<string, Apply>();

function compose(outer: Link, inner: Link): Link {
  if ("fixed" in inner) return inner;
  return "fixed" in outer ? { fixed: outer.fixed + inner.offset } : { offset: outer.offset + inner.offset };
}

function linksKey(links: readonly Link[]): string {
  let key = "";
  for (const link of links) key += "fixed" in link ? `@${link.fixed}` : `,${link.offset}`;
  return key;
}

/** Writes a formula as straight-line code. An operand that is smaller than the result is computed apart, once. */
function writeProgram(root: Formula, shape: readonly number[]): Program {
  const program: Program = { inputs: [], functions: [], lines: [], pairs: [] };
  const names = new Map<string, string>();

  function writeOperand({ plan, links }: Linked): string {
    const identity = `${plan.key} ${linksKey(links)}`;
    const fillsResult = links.every((link, d) => "offset" in link || shape[d] === 1);
    const inline = plan.formula && plan.formula.length <= LONGEST_FORMULA && fillsResult ? plan.formula : undefined;
    const name =
      names.get(identity) ?? (inline ? writeStep(inline, links) : `v${program.inputs.push({ plan, links }) - 1}`);
    names.set(identity, name);
    return name;
  }

  function writeStep({ step, operands }: Formula, outer: readonly Link[]): string {
    const args = operands.map(({ plan, links }) =>
      writeOperand({ plan, links: links.map((link, d) => compose(outer[d], link)) }),
    );
    const code = "code" in step ? step.code(args) : `f${program.functions.push(step.apply) - 1}(${args.join(", ")})`;
    const name = `t${program.lines.length}`;
    // NaN is a global variable, and naming it in a branch that is seldom taken makes V8 box every result.
    program.lines.push(`const ${name} = ${code.replaceAll("NaN", "(0 / 0)")};`);
    program.pairs.push("code" in step ? step.pairs?.(args) : undefined);
    return name;
  }

  writeStep(root, IDENTITY);
  return program;
}

function compute(formula: Formula, slab: Slab, inputScratches: Scratch[], scratch?: Scratch): Float64Array {
  const { step, operands, length } = formula;
  // One operation on one point needs no loop. An operand that occurs twice must still be read only once.
  if (
    length === 1 &&
    sizeOf(slab) === 1 &&
    operands.length <= 2 &&
    operands.at(0)?.plan.key !== operands.at(1)?.plan.key
  ) {
    const values = operands.map(({ plan, links }) => plan.read(linkedSlab(links, slab))[0] as number);
    return new Float64Array(1).fill(applyStep(step, values));
  }
  const shape = shapeOf(slab);
  const program = writeProgram(formula, shape);
  const slabs = program.inputs.map(({ links }) => linkedSlab(links, slab));
  return withHeap(sizeOf(slab), () => {
    const inputs = program.inputs.map(
      ({ plan }, n) => plan.read(slabs[n], (inputScratches[n] ??= new Scratch()).inHeap(sizeOf(slabs[n]))) as Numbers,
    );
    const result = doublesToFill(sizeOf(slab), scratch);
    runCode(program, [...slabs.map(shapeOf), shape], inputs, result);
    return result;
  });
}

function applyStep(step: Operation, operands: readonly number[]): number {
  if ("apply" in step) return step.apply(...operands);
  const key = `${step.name} ${operands.length}`;
  let apply = stepFunctions.get(key);
  if (!apply) {
    const names = operands.map((_, n) => `v${n}`);
    apply = new Function(...names, `return ${step.code(names)};`) as Apply;
    stepFunctions.set(key, apply);
  }
  return apply(...operands);
}

/** Applies one operation to numeric operands. Arithmetic on plain numbers, as in a loop's counting, is done at once. */
export function formulaPlan(step: Operation, plans: readonly Plan[], monitor: Monitor): Plan {
  const constants = plans.map(constantOf);
  if (constants.every((value) => value !== undefined))
    return scalarPlan(Number(applyStep(step, constants)), combinedProvenance(plans));

  const { extents, operands } = conform(plans, monitor);
  const inlined = (plan: Plan): number =>
    plan.formula && plan.formula.length <= LONGEST_FORMULA ? plan.formula.length : 0;
  const formula = { step, operands, length: plans.reduce((length, plan) => length + inlined(plan), 1) };
  const inputScratches: Scratch[] = [];
  return {
    extents,
    type: "number",
    provenance: combinedProvenance(plans),
    key: keyOf(step.name, ...operands.map(({ plan, links }) => `${plan.key}${linksKey(links)}`)),
    whole: wholeOf(operands),
    formula,
    read: (slab, scratch) => compute(formula, slab, inputScratches, scratch),
  };
}

const OF_NO_DATA = provenanceOf("expression", { folded: [] });

/** A combination belongs to the default data set if it uses that, or else to one that all share. It keeps a shared grid. */
export function combinedProvenance(plans: readonly Plan[]): Plan["provenance"] {
  if (plans.every(({ provenance }) => !provenance.dataset && !provenance.folded && provenance.gridName === ""))
    return OF_NO_DATA;
  const gridded = plans.filter(({ extents }) => extents.some(Boolean));
  const owned = plans.map(({ provenance }) => provenance).filter((provenance) => provenance.dataset);
  const isMixed = owned.some((provenance) => provenance.dataset !== owned[0].dataset);
  const owner = owned.find((provenance) => !provenance.datasetIsNamed) ?? (isMixed ? undefined : owned.at(0));
  const isFolded = plans.some(({ provenance }) => provenance.folded?.length);
  const gridName = gridded.at(0)?.provenance.gridName;
  return provenanceOf("expression", {
    dataset: owner?.dataset,
    datasetIsNamed: owner?.datasetIsNamed,
    folded: isFolded ? [...new Set(plans.flatMap(({ provenance }) => provenance.folded ?? []))] : [],
    gridName: gridded.every(({ provenance }) => provenance.gridName === gridName) ? gridName : "",
  });
}
