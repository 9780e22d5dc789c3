// The shapes of plot symbols, by Ferret's numbers and PyFerret's names.
import type { Marker } from "./layers.js";

export type MarkerShape = Pick<Marker, "path" | "filled">;
type Point = readonly [number, number];

/** An open line through points, with y downward. */
export function pathThrough(points: readonly Point[]): string {
  return `M${points.map((point) => point.map((value) => Number(value.toFixed(3))).join()).join("L")}`;
}

/** A regular polygon with a corner at `degrees` clockwise from the top. With `inner`, a star. */
function regular(corners: number, degrees = 0, inner?: number): string {
  const count = inner ? 2 * corners : corners;
  const points = Array.from({ length: count }, (_, i): Point => {
    const angle = (degrees / 180 + (2 * i) / count) * Math.PI;
    const radius = inner && i % 2 === 1 ? inner : 1.15;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  return `${pathThrough(points)}Z`;
}

/** A path of straight lines, turned clockwise. */
function turned(path: string, degrees: number): string {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return path.replace(/([-\d.]+),([-\d.]+)/g, (_, x, y) =>
    pathThrough([[x * cos - y * sin, x * sin + y * cos]]).slice(1),
  );
}

const CIRCLE = "M1,0A1,1,0,1,1,-1,0A1,1,0,1,1,1,0Z";
const BOX = "M-0.9,-0.9L0.9,-0.9L0.9,0.9L-0.9,0.9Z";
const EX = "M-0.9,-0.9L0.9,0.9M-0.9,0.9L0.9,-0.9";
const PLUS = "M-1,0L1,0M0,-1L0,1";
const DASH = "M-1,0L1,0";
const ARROW = "M0,1L0,-1M-0.5,-0.4L0,-1L0.5,-0.4";
const CHEVRON = "M-1,1L0,-1L1,1";
const WYE = "M0,0L0,1M0,0L-0.9,-0.7M0,0L0.9,-0.7";
const TREE = "M0,1L0,-1L1,0L-1,0L0,-1";
const THICK_PLUS = "M-0.3,-1L0.3,-1L0.3,-0.3L1,-0.3L1,0.3L0.3,0.3L0.3,1L-0.3,1L-0.3,0.3L-1,0.3L-1,-0.3L-0.3,-0.3Z";

/** The digits, as on a seven-segment display. Each letter is a corner: a b along the top, c d, and e f at the foot. */
const DIGITS = ["abfea", "bf", "abdcef", "abfe dc", "acd bf", "bacdfe", "baefdc", "abf", "abfea cd", "efbacd"];

function digit(strokes: string): string {
  const corner = (letter: string): Point => {
    const index = "abcdef".indexOf(letter);
    return [(index % 2) - 0.5, Math.floor(index / 2) - 1];
  };
  return strokes
    .split(" ")
    .map((stroke) => pathThrough([...stroke].map(corner)))
    .join("");
}

/** Each serves two numbers: an odd one that is small, and the next, which is large. */
const NUMBERED = [
  EX,
  PLUS,
  DASH,
  turned(DASH, 90),
  ...[0, 180, 90, 270].map((degrees) => turned(ARROW, degrees)),
  BOX,
  regular(3),
  EX + PLUS,
  "M-1,-1L1,-1L-1,1L1,1Z",
  BOX + EX,
  CIRCLE,
  regular(4),
  TREE,
  "M-1,1L1,-1L-1,-1L1,1",
  "M-1,-1L1,-1L-1,1L1,1",
  turned(ARROW, 180),
  regular(4, 45, 0.5),
  turned(TREE, 180),
  regular(4) + PLUS,
  CHEVRON,
  regular(3, 180),
  turned(CHEVRON, 180),
  turned(WYE, 180),
  ...DIGITS.map(digit),
  "M-1,-0.4L1,-0.4M-1,0.4L1,0.4",
  "M-1,-0.4L1,-0.4M-1,0.4L1,0.4M-0.5,1L0.5,-1",
  "M-1,-0.8L1,-0.8M-1,0L1,0M-1,0.8L1,0.8",
  "M-1,-0.3L1,-0.3M0,-1L0,0.4M-1,1L1,1",
  "M-1,1L1,-1M-0.9,-0.7L-0.5,-0.7M0.5,0.7L0.9,0.7",
  "M-1,-1L1,-0.3L-1,0.4M-1,1L1,1",
  "M1,-1L-1,-0.3L1,0.4M-1,1L1,1",
  regular(5, 0, 0.45),
];

/** Each of these is there as NAMEfill and NAMEempty. */
const OUTLINES: Readonly<Record<string, string>> = {
  circ: CIRCLE,
  box: BOX,
  diam: regular(4),
  triu: regular(3),
  trid: regular(3, 180),
  tril: regular(3, 270),
  trir: regular(3, 90),
  pent: regular(5),
  hex: regular(6),
  star: regular(5, 0, 0.45),
  plus: THICK_PLUS,
  ex: turned(THICK_PLUS, 45),
};

const DIRECTIONS = Object.entries({ up: 0, right: 90, down: 180, left: 270 });
const DIAGONALS = Object.entries({ ur: 45, dr: 135, dl: 225, ul: 315 });

const STROKES: readonly (readonly [string, string])[] = [
  ...Object.entries({ exnormal: EX, plusnormal: PLUS, asterisk: EX + PLUS, hline: DASH, vline: turned(DASH, 90) }),
  ...Object.entries({ boxex: BOX + EX, circplus: CIRCLE + PLUS, circex: CIRCLE + EX, diamplus: regular(4) + PLUS }),
  ...[...DIRECTIONS, ...DIAGONALS].map(([name, degrees]) => [`arr${name}`, turned(ARROW, degrees)] as const),
  ...DIRECTIONS.map(([name, degrees]) => [`chev${name}`, turned(CHEVRON, degrees)] as const),
  ...DIRECTIONS.map(([name, degrees]) => [`wye${name}`, turned(WYE, degrees)] as const),
];

export const DOT: MarkerShape = { path: CIRCLE, filled: true };

export const NAMED_SHAPES: ReadonlyMap<string, MarkerShape> = new Map<string, MarkerShape>([
  ...Object.entries(OUTLINES).map(([name, path]) => [`${name}fill`, { path, filled: true }] as const),
  ...Object.entries(OUTLINES).map(([name, path]) => [`${name}empty`, { path, filled: false }] as const),
  ...STROKES.map(([name, path]) => [name, { path, filled: false }] as const),
]);

/** What successive lines get when no symbol is named. */
export const AUTOMATIC_SHAPES: readonly MarkerShape[] = ["circ", "box", "triu", "diam", "trid", "star", "plus"].map(
  (name) => ({ path: OUTLINES[name], filled: true }),
);

/** Symbols 1 to 88, with the factor by which an even one is larger. */
export function numberedShape(number: number): (MarkerShape & { readonly enlargement: number }) | undefined {
  const path = Number.isInteger(number) && number > 0 ? NUMBERED[Math.floor((number - 1) / 2)] : undefined;
  return path === undefined ? undefined : { path, filled: false, enlargement: number % 2 === 0 ? 2 : 1 };
}
