// Assembles a WebAssembly loop for a formula, which takes two points at a time. For `2 * sst + 1`,
// with `sst` as v1, it is:
//
//   function loop(result, count, address0, address1, address2)
//     v0 = the constant at address0, twice; v2 likewise
//     do
//       v1 = the two values at address1
//       t0 = v0 v1 mul
//       t1 = t0 v2 add
//       store t1 at result
//       move result and address1 on by two values
//     while (count -= 2) is not 0
import { instantiate } from "./heap.js";
import {
  addToLocal,
  type Bytes,
  END,
  getLocal,
  LOAD_ONE_DOUBLE_TWICE,
  LOAD_ONE_SINGLE_TWICE,
  LOAD_TWO_DOUBLES,
  LOAD_TWO_SINGLES,
  LOOP,
  moduleOfOne,
  PAIR_OPERATIONS,
  pairOf,
  REPEAT_IF_NOT_ZERO,
  setLocal,
  STORE_TWO_DOUBLES,
  unsigned,
  VECTOR_TYPE,
  vectorInstruction,
  WIDEN_SINGLES,
} from "./instructions.js";

/** Sets an even number of results. All but the count are byte addresses in the heap. */
export type PairLoop = (result: number, count: number, ...inputs: number[]) => void;

export interface PairInput {
  readonly isSingle: boolean;
  /** Whether it has a value for each point, or one for them all. */
  readonly varies: boolean;
}

const CONSTANTS: Readonly<Record<string, number>> = { zero: 0, one: 1, missing: NaN };

// The parameters are the first locals. After them comes a vector for each constant, input and step.
const RESULT = 0;
const COUNT = 1;
const FIRST_ADDRESS = 2;

const TWO_SINGLES = 8;
const TWO_DOUBLES = 16;

/** Finds the local of a vector by its name. */
type LocalFinder = (name: string) => number;

function loadOf({ isSingle, varies }: PairInput): Bytes {
  if (!isSingle) return varies ? LOAD_TWO_DOUBLES : LOAD_ONE_DOUBLE_TWICE;
  return [...(varies ? LOAD_TWO_SINGLES : LOAD_ONE_SINGLE_TWICE), ...WIDEN_SINGLES];
}

function setConstants(localOf: LocalFinder): Bytes {
  return Object.entries(CONSTANTS).flatMap(([name, value]) => [...pairOf(value), ...setLocal(localOf(name))]);
}

/** Loads the inputs that vary, or the others. */
function loadInputs(inputs: readonly PairInput[], varying: boolean, localOf: LocalFinder): Bytes {
  return inputs.flatMap((input, n) => {
    if (input.varies !== varying) return [];
    return [...getLocal(FIRST_ADDRESS + n), ...loadOf(input), ...setLocal(localOf(`v${n}`))];
  });
}

function computeSteps(steps: readonly string[], localOf: LocalFinder): Bytes {
  const instructionOf = (word: string): Bytes =>
    word in PAIR_OPERATIONS ? vectorInstruction(PAIR_OPERATIONS[word]) : getLocal(localOf(word));
  return steps.flatMap((step, n) => [...step.split(" ").flatMap(instructionOf), ...setLocal(localOf(`t${n}`))]);
}

function advanceInputs(inputs: readonly PairInput[]): Bytes {
  return inputs.flatMap(({ isSingle, varies }, n) =>
    varies ? addToLocal(FIRST_ADDRESS + n, isSingle ? TWO_SINGLES : TWO_DOUBLES) : [],
  );
}

function bodyOf(inputs: readonly PairInput[], steps: readonly string[]): Bytes {
  const names = [...Object.keys(CONSTANTS), ...inputs.map((_, n) => `v${n}`), ...steps.map((_, n) => `t${n}`)];
  const localOf: LocalFinder = (name) => FIRST_ADDRESS + inputs.length + names.indexOf(name);
  const declareVectors = [1, ...unsigned(names.length), VECTOR_TYPE];
  const lastStep = localOf(`t${steps.length - 1}`);
  const storeResult = [...getLocal(RESULT), ...getLocal(lastStep), ...STORE_TWO_DOUBLES];
  return [
    declareVectors,
    setConstants(localOf),
    loadInputs(inputs, false, localOf),
    LOOP,
    loadInputs(inputs, true, localOf),
    computeSteps(steps, localOf),
    storeResult,
    addToLocal(RESULT, TWO_DOUBLES),
    advanceInputs(inputs),
    addToLocal(COUNT, -2),
    getLocal(COUNT),
    REPEAT_IF_NOT_ZERO,
    END, // Of the loop.
    END, // Of the function.
  ].flat();
}

/**
 * Each step is in postfix order, over the inputs v0, v1 ..., earlier steps t0, t1 ..., `zero`, `one` and `missing`.
 * A comparison sets every bit or none, and a double with every bit set is missing. The last step is the result.
 */
export function pairLoop(inputs: readonly PairInput[], steps: readonly string[]): PairLoop {
  const module = moduleOfOne("loop", FIRST_ADDRESS + inputs.length, bodyOf(inputs, steps));
  return (instantiate(module) as { loop: PairLoop }).loop;
}
