import { _, gives } from "../expectations.js";

describe("STUDENT_T_CUTOFF", () => {
  // The distribution has closed forms for 1 and 2 degrees of freedom, and tends to the normal one.
  gives({
    "STUDENT_T_CUTOFF(95, {1, 2})": [Math.tan(0.475 * Math.PI), 0.95 * Math.sqrt(2 / (1 - 0.95 ** 2))],
    "STUDENT_T_CUTOFF({0, 100, 95}, {5, 5, 0})": [_, _, _],
  });
  gives({ "STUDENT_T_CUTOFF({90, 95, 99, 95}, {5, 10, 30, 1e9})": [2.015, 2.228, 2.75, 1.96] }, "", 5e-4);
});
