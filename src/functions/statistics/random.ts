import { singleValue } from "../arguments.js";
import { ArgumentError, type Computation, type FieldFunction, numbers, resultAxes, whole } from "../declaration.js";
import { laggedStream, nextLagged } from "./lagged-stream.js";
import type { RandomSource, RandomState } from "./random-state.js";
import { nextXoshiro, warmedUp, xoshiroStream } from "./random-stream.js";

type Distribution = "uniform" | "normal";

const NAMES: Readonly<Record<Distribution, string>> = { uniform: "RANDU", normal: "RANDN" };
const SUMMARIES: Readonly<Record<Distribution, string>> = {
  uniform: "Random numbers spread evenly from 0 to 1",
  normal: "Normal random numbers with mean 0 and standard deviation 1",
};
const SHAPE = { name: "A", description: "The result has its grid, and is missing where it is" };

type Stream = RandomSource["stream"];

function uniform(stream: Stream): number {
  return stream.kind === "lagged" ? nextLagged(stream) : nextXoshiro(stream);
}

/** Marsaglia's polar method, which gives two values at a time. */
function normalPair(stream: Stream): [number, number] {
  for (;;) {
    const [x, y] = [2 * uniform(stream) - 1, 2 * uniform(stream) - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    return [y * scale, x * scale];
  }
}

function draw(
  { fields: [shape], result, monitor }: Computation,
  source: RandomSource,
  distribution: Distribution,
): void {
  const [{ values }, drawn] = [numbers(shape), numbers(result).values];
  const { stream } = source;
  let spare = source.spare ?? NaN;
  for (let i = 0; i < drawn.length; i++) {
    if (i % 65536 === 0) monitor.poll();
    if (Number.isNaN(values[i])) continue;
    if (distribution === "uniform") drawn[i] = uniform(stream);
    else [drawn[i], spare] = Number.isNaN(spare) ? normalPair(stream) : [spare, NaN];
  }
  source.spare = spare;
}

/** The bits of the number in single precision, so that 0.1 and 0.2 are different seeds. */
function seedFrom(value: number): number {
  return new Int32Array(Float32Array.of(value).buffer)[0];
}

function seededByValue(distribution: Distribution): FieldFunction {
  return {
    kind: "field",
    name: NAMES[distribution],
    summary: `${SUMMARIES[distribution]}, seeded by the first valid value of A. If that is 0, they go on from the last call`,
    example: `LIST ${NAMES[distribution]}(I[I=1:5])`,
    parameters: [SHAPE],
    axes: resultAxes(whole(0)),
    varies: true,
    compute(computation) {
      const { fields, random = {} } = computation;
      const first = numbers(fields[0]).values.find((value) => !Number.isNaN(value));
      if (first === undefined) return;
      const seed = first === 0 ? 0 : seedFrom(first);
      if (seed !== 0 || !random.byValue) random.byValue = { stream: laggedStream(seed) };
      // Ferret's RANDN passes over the first uniform value of a new seed.
      if (distribution === "normal" && seed !== 0) uniform(random.byValue.stream);
      draw(computation, random.byValue, distribution);
    },
  };
}

function sourceFor(seed: number, random: RandomState): RandomSource {
  if (seed < -1) throw new ArgumentError(`ISEED must be -1, 0 or positive, and is ${seed}`);
  if (seed === 0 && random.byArgument) return random.byArgument;
  const stream = seed === -1 ? warmedUp(xoshiroStream(seedFrom(Math.random()))) : xoshiroStream(seed);
  return (random.byArgument = { stream });
}

function seededByArgument(distribution: Distribution): FieldFunction {
  const name = `${NAMES[distribution]}2`;
  return {
    kind: "field",
    name,
    summary: `${SUMMARIES[distribution]}, from a seed of your own`,
    example: `LIST ${name}(I[I=1:5], 1234)`,
    parameters: [
      SHAPE,
      {
        name: "ISEED",
        description: "A positive seed, 0 to go on from the last call, or -1 for numbers that never repeat",
      },
    ],
    axes: resultAxes(whole(0)),
    varies: true,
    compute(computation) {
      const seed = Math.trunc(singleValue(computation.fields[1], "ISEED"));
      draw(computation, sourceFor(seed, computation.random ?? {}), distribution);
    },
  };
}

export const RANDOM_FUNCTIONS: readonly FieldFunction[] = (["uniform", "normal"] as const).flatMap((distribution) => [
  seededByValue(distribution),
  seededByArgument(distribution),
]);
