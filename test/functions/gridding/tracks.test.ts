import { _, gives } from "../expectations.js";

describe("gridding of tracks by cruise", () => {
  const tracks =
    "{1, 1, 1, 1, 2}, {1, 1, 1, 1, 1}, {1, 1, 1, 1, 1}, {1, 1, 1, 2, 2}, X[X=1:3:1], Y[Y=1:1:1], T[T=1:1:1]";
  gives({
    [`TRACKS2GRID_MASK_AVE_XYT({1, 2, 6, 10, 20}, ${tracks}, 1)`]: [6.5, 20, _],
    [`TRACKS2GRID_MASK_AVE_XYT({1, 2, 6, 10, 20}, ${tracks}, X[X=1:3:1] GT 1)`]: [_, 20, _],
    [`TRACKS2GRID_MASK_AVE_XYT(1, ${tracks}, 1)`]: [2, 1, 0],
    [`TRACKS2GRID_STD_XYT({1, 2, 6, 10, 20}, ${tracks})`]: [7 / Math.SQRT2, _, _],
  });
});
