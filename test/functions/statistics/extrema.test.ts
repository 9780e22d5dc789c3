import { _, gives, refuses } from "../expectations.js";

describe("FINDHI and FINDLO", () => {
  const maps = [
    "USE coads_climatology",
    "LET warm = FINDHI(sst[L=1,X=120:260,Y=-20:20], 10, 6)",
    "LET peaks = {0, 0, 3, 0, 5, 0, 0} * YSEQUENCE({0, 1, 0})",
    "LET near = FINDHI(peaks, 1.6, 1)",
    "LET far = FINDLO(-1*peaks, 2, 1)",
    "LET tied = FINDHI({0, 1, 1, 0, 0} * YSEQUENCE({0, 1, 0}), 1, 1)",
    "LET shore = FINDHI({0, 1, 0, , 0} * YSEQUENCE({0, 1, 0}), 2, 1)",
  ].join("\n");
  gives(
    {
      "warm[I=1:6,J=1:2]": [195, 167, 123, 211, 245, _, -13, -9, -1, 5, 5, _],
      "near[I=1:3]": [3, 5, _, 2, 2, _, 3, 5, _],
      "far[I=1:2]": [5, _, 2, _, -5, _],
      "tied[I=1]": [_, _, _],
      "shore[I=1]": [_, _, _],
    },
    maps,
  );
  refuses({ "FINDHI({1, 2, 1}, 1, 1)": /no Y axis/ });
});
