import { _, gives, refuses } from "../expectations.js";

describe("EARTH_DISTANCE", () => {
  gives(
    {
      "EARTH_DISTANCE({0, 1, 1, 359, 180}, {0, 0, 1, 60, -60})": [0, 111.1984, 111.1984, 6562.97, 19960.1164],
      "EARTH_DISTANCE({0, , 1}, {0, 0, 0})": [0, _, _],
    },
    "",
    1e-4,
  );
  refuses({ "EARTH_DISTANCE({0, 1}, YSEQUENCE({0, 1}))": /one direction/ });
});
