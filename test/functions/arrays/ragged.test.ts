import { _, gives, refuses } from "../expectations.js";

describe("lists of features", () => {
  gives({
    "SEPARATE({1, 2, 3, 4, 5}, {2, 3}, 0)": [1, 2, _, 3, 4, 5],
    "SEPARATE({170, -170, 350, 10, 20, -100, -90}, ESEQUENCE({2, 3, 2}), 1)": [
      170,
      190,
      _,
      350,
      370,
      380,
      _,
      -100,
      -90,
    ],
    'SEPARATE({"a", "b", "c"}, ESEQUENCE({2, 1}), 0)': ["a", "b", " ", "c"],
    "EXPND_BY_LEN({5, 6, 7}, {2, 0, 3}, 6)": [5, 5, 7, 7, 7, _],
    "EXPND_BY_LEN({5, 6, 7}, {2, 1, 3}, 4)": [5, 5, 6, 7],
    "FC_ISUBSET({2, 5}, {2, 1}, 4, {11, 12, 13, 14, 15, 16})": [12, 13, 15, _],
    'DSG_FMASK_STR({1, 2, 3, 4, 5}, {2, 1, 2}, {"a", "B", "c"}, {"A", "c"})': [_, _, _, 1, 1],
  });
  refuses({
    "SEPARATE({1, 2}, {2, 3}, 0)": /add up to 5/,
    "EXPND_BY_LEN(1, -1, 3)": /negative/,
    "EXPND_BY_LEN(1, 1, 0)": /1 or more/,
  });
});
