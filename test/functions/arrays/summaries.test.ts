import { _, gives, refuses } from "../expectations.js";

describe("MINMAX, BOX_EDGES and DOT", () => {
  gives(
    {
      "MINMAX({3, , 1, 7})": [1, 7],
      "MINMAX({1, 2}/0)": [_, _],
      "BOX_EDGES(X[GX=sst,I=3:5])": [24, 26, 28, 30],
      "DOT_X({1, 2, , 4}, {1, 1, 1, 2})": [11],
      "DOT_X({1, 2}/0, {1, 1})": [_],
      "DOT(I[I=1:2] + 10*J[J=1:2], YSEQUENCE({1, 2}), 2)": [53, 56],
    },
    "USE coads_climatology",
  );
  refuses({ "DOT_X({1, 2, 3}, {1, 1})": /same length/, "BOX_EDGES(I[I=1:2] + J[J=1:2])": /1-dimensional/ });

  describe("in a region", () => {
    gives({ "DOT(v, v, 1)": [13], "DOT_X(v, v)": [30] }, "DEFINE AXIS/X=1:4:1 xa\nLET v = X[GX=xa]\nSET REGION/I=2:3");
  });
});
