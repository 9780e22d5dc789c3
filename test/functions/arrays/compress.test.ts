import { _, gives } from "../expectations.js";

describe("COMPRESS", () => {
  gives({
    "COMPRESSI({1, , 3, , 5})": [1, 3, 5, _, _],
    "COMPRESSJ(RESHAPE({, 1, 2, , 3, 4}, I[I=1:2] + J[J=1:3]))": [2, 1, 3, 4, _, _],
    "COMPRESSI_BY({1, , 3, 4, 5}, {1, 1, , 0, 1})": [1, _, 4, 5, _],
    "COMPRESSI_BY({1, 2, 3, 4, 5}, {1, , 1})": [1, 3, _],
    "COMPRESSI_BY({1, 2}, {, 1, 1})": [2, _],
  });
});
