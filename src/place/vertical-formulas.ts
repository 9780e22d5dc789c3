// The parametric vertical coordinates of the CF conventions, appendix D. Each gives a depth, or a pressure.

export interface VerticalFormula {
  /** The terms that `depth` takes, in order. The first varies with the level. `k` is the level's number. */
  readonly terms: readonly string[];
  /** The terms that may be left out, with their values then. */
  readonly defaults: Readonly<Record<string, number>>;
  readonly depth: (...terms: number[]) => number;
  /** The term that is the depth of the floor, or the pressure at the ground. */
  readonly floor: string;
  readonly isPressure?: boolean;
}

const LEVEL_SURFACE = { eta: 0 };

function stretched(s: number, a: number, b: number): number {
  if (a === 0) return s;
  return ((1 - b) * Math.sinh(a * s)) / Math.sinh(a) + b * (Math.tanh(a * (s + 0.5)) / (2 * Math.tanh(0.5 * a)) - 0.5);
}

const SIGMA: VerticalFormula = {
  terms: ["sigma", "eta", "depth"],
  defaults: LEVEL_SURFACE,
  depth: (sigma, eta, depth) => -(eta + sigma * (depth + eta)),
  floor: "depth",
};

const FORMULAS: Readonly<Record<string, VerticalFormula>> = {
  ocean_sigma_coordinate: SIGMA,
  // FVCOM's name, for a sigma that varies from node to node.
  "ocean_sigma/general_coordinate": SIGMA,
  ocean_s_coordinate: {
    terms: ["s", "eta", "depth", "a", "b", "depth_c"],
    defaults: { ...LEVEL_SURFACE, a: 0, b: 0, depth_c: 0 },
    depth: (s, eta, depth, a, b, critical) => -(eta * (1 + s) + critical * s + (depth - critical) * stretched(s, a, b)),
    floor: "depth",
  },
  ocean_s_coordinate_g1: {
    terms: ["s", "c", "eta", "depth", "depth_c"],
    defaults: { ...LEVEL_SURFACE, depth_c: 0 },
    depth(s, c, eta, depth, critical) {
      const atRest = critical * s + (depth - critical) * c;
      return -(atRest + eta * (1 + atRest / depth));
    },
    floor: "depth",
  },
  ocean_s_coordinate_g2: {
    terms: ["s", "c", "eta", "depth", "depth_c"],
    defaults: { ...LEVEL_SURFACE, depth_c: 0 },
    depth: (s, c, eta, depth, critical) => -(eta + ((eta + depth) * (critical * s + depth * c)) / (critical + depth)),
    floor: "depth",
  },
  ocean_sigma_z_coordinate: {
    terms: ["sigma", "zlev", "eta", "depth", "depth_c", "nsigma", "k"],
    defaults: { ...LEVEL_SURFACE, nsigma: Infinity },
    depth(sigma, level, eta, depth, critical, count, k) {
      const isSigma = Number.isNaN(level) || (!Number.isNaN(sigma) && k <= count);
      if (isSigma) return -(eta + sigma * (Math.min(critical, depth) + eta));
      return -level < depth ? -level : NaN;
    },
    floor: "depth",
  },
  ocean_double_sigma_coordinate: {
    terms: ["sigma", "depth", "z1", "z2", "a", "href", "k_c", "k"],
    defaults: {},
    depth(sigma, depth, z1, z2, a, reference, count, k) {
      const middle = (z1 + z2) / 2 + ((z1 - z2) / 2) * Math.tanh(((2 * a) / (z1 - z2)) * (depth - reference) || 0);
      return Math.abs(k <= count ? sigma * middle : middle + (sigma - 1) * (depth - middle));
    },
    floor: "depth",
  },
  atmosphere_sigma_coordinate: {
    terms: ["sigma", "ps", "ptop"],
    defaults: { ptop: 0 },
    depth: (sigma, ground, top) => top + sigma * (ground - top),
    floor: "ps",
    isPressure: true,
  },
  atmosphere_hybrid_sigma_pressure_coordinate: {
    terms: ["b", "ps", "a", "p0", "ap"],
    defaults: { a: 0, p0: 0, ap: 0 },
    depth: (b, ground, a, reference, ap) => ap + a * reference + b * ground,
    floor: "ps",
    isPressure: true,
  },
};

export function verticalFormula(standardName: string): VerticalFormula | undefined {
  const name = standardName.trim().toLowerCase();
  return Object.hasOwn(FORMULAS, name) ? FORMULAS[name] : undefined;
}

/** "s: s_rho C: Cs_r" gives the variable `s_rho` for `s`, and `Cs_r` for `c`. */
export function formulaTerms(attribute: string): Map<string, string> {
  return new Map(
    [...attribute.matchAll(/([^\s:]+):\s*([^\s:]+)/g)].map(([, term, name]) => [term.toLowerCase(), name]),
  );
}
