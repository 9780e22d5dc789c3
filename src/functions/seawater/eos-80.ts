// The 1980 equation of state of seawater, with the coefficients of UNESCO Technical Papers 36 (1981) and 44 (1983).
import type { ElementwiseFunction } from "../declaration.js";

/** The coefficients are in rising powers. */
function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * x + coefficients[power];
  return sum;
}

/** Polynomials in temperature, which multiply the powers 0, 1, 1.5 and 2 of salinity. */
type Coefficients = readonly (readonly number[])[];

const SURFACE_DENSITY: Coefficients = [
  [999.842594, 6.793952e-2, -9.09529e-3, 1.001685e-4, -1.120083e-6, 6.536332e-9],
  [8.24493e-1, -4.0899e-3, 7.6438e-5, -8.2467e-7, 5.3875e-9],
  [-5.72466e-3, 1.0227e-4, -1.6546e-6],
  [4.8314e-4],
];

/** The secant bulk modulus, by the powers 0, 1 and 2 of pressure in bars. */
const BULK_MODULUS: readonly Coefficients[] = [
  [
    [19652.21, 148.4206, -2.327105, 1.360477e-2, -5.155288e-5],
    [54.6746, -0.603459, 1.09987e-2, -6.167e-5],
    [7.944e-2, 1.6483e-2, -5.3009e-4],
    [],
  ],
  [[3.239908, 1.43713e-3, 1.16092e-4, -5.77905e-7], [2.2838e-3, -1.0981e-5, -1.6078e-6], [1.91075e-4], []],
  [[8.50935e-5, -6.12293e-6, 5.2787e-8], [-9.9348e-7, 2.0816e-8, 9.1697e-10], [], []],
];

function sumOf(terms: Coefficients, salinity: number, temperature: number): number {
  const salty =
    polynomial(temperature, terms[1]) +
    Math.sqrt(salinity) * polynomial(temperature, terms[2]) +
    salinity * polynomial(temperature, terms[3]);
  return polynomial(temperature, terms[0]) + salinity * salty;
}

function density(salinity: number, temperature: number, decibars: number): number {
  const surface = sumOf(SURFACE_DENSITY, salinity, temperature);
  if (decibars === 0) return surface;
  const bars = decibars / 10;
  let modulus = 0;
  for (let power = 2; power >= 0; power--) modulus = modulus * bars + sumOf(BULK_MODULUS[power], salinity, temperature);
  return surface / (1 - bars / modulus);
}

/** Bryden's (1973) adiabatic lapse rate, in degrees per decibar. */
function lapseRate(salinity: number, t: number, decibars: number): number {
  const excess = salinity - 35;
  const atSurface =
    3.5803e-5 + t * (8.5258e-6 + t * (-6.836e-8 + t * 6.6228e-10)) + excess * (1.8932e-6 - t * 4.2393e-8);
  const linear =
    1.8741e-8 + t * (-6.7795e-10 + t * (8.733e-12 - t * 5.4481e-14)) + excess * (-1.1351e-10 + t * 2.7759e-12);
  const quadratic = -4.6206e-13 + t * (1.8676e-14 - t * 2.1687e-16);
  return atSurface + decibars * (linear + decibars * quadratic);
}

/** Fofonoff (1977): one step of Gill's fourth-order Runge-Kutta method, from the pressure to the reference. */
function potentialTemperature(salinity: number, temperature: number, decibars: number, reference: number): number {
  const [step, halfway, root] = [reference - decibars, (reference + decibars) / 2, Math.SQRT1_2];
  const first = step * lapseRate(salinity, temperature, decibars);
  const second = step * lapseRate(salinity, temperature + first / 2, halfway);
  const third = step * lapseRate(salinity, temperature + (root - 0.5) * first + (1 - root) * second, halfway);
  const fourth = step * lapseRate(salinity, temperature - root * second + (1 + root) * third, reference);
  return temperature + (first + 2 * (1 - root) * second + 2 * (1 + root) * third + fourth) / 6;
}

const STATE = [
  { name: "SALT", description: "Practical salinity" },
  { name: "TEMP", description: "Temperature, in degrees Celsius" },
  { name: "P", description: "Pressure, in decibars" },
];

export const SEAWATER_FUNCTIONS: readonly ElementwiseFunction[] = [
  {
    kind: "elementwise",
    name: "RHO_UN",
    summary: "The density of seawater in kg/m^3, by UNESCO's 1980 equation of state",
    example: "LIST RHO_UN(35, 25, 0)",
    parameters: STATE,
    apply: density,
  },
  {
    kind: "elementwise",
    name: "THETA_FO",
    summary: "The potential temperature of seawater, by Fofonoff's 1977 method",
    example: "LIST THETA_FO(35, 2, 4000, 0)",
    parameters: [...STATE, { name: "REF", description: "The reference pressure, in decibars" }],
    apply: potentialTemperature,
  },
];
