import { _, gives } from "../expectations.js";

describe("mathematical functions at their edges", () => {
  gives({
    "EXP({1000, -1000, 0})": [_, 0, 1],
    "LN({0, 1, -1})": [_, 0, _],
    "LOG({0, 100})": [_, 2],
    "ASIN({2, 1})": [_, Math.PI / 2],
    "ACOS({-1.00001, -1})": [_, Math.PI],
    "MOD({5, -5}, {0, 3})": [_, -2],
    "ATAN2({0, 0}, {0, -1})": [_, Math.PI],
    "INT({-1.5, 1e12})": [-1, 1e12],
    "MAX({1, }, 2)": [2, _],
    "FACTORIAL({0, 3.7, 10, -1, 35})": [1, 6, 3628800, _, _],
  });
});
