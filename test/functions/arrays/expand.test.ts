import { _, gives, refuses } from "../expectations.js";

describe("features spread over a grid", () => {
  gives({
    "EXPNDI_BY({1, 2, 3, 4, 5}, {1, , 1, , 1}, 9)": [_, 1, 2, _, 3, 4, _, 5, _],
    "EXPNDI_BY_Z({1, 2, 3, 4, 5}, {, 1, , 1, }, 3, 2)": [1, 2, 4, _, 3, 5],
    "EXPNDI_BY_T({1, 2, 3}, {1, , 1}, 2, 2)": [1, 3, 2, _],
    "EXPNDI_BY_Z_COUNTS({1, 2, 3, 4, 5}, {2, 3}, 3)": [1, 3, 2, 4, _, 5],
    "EXPNDI_BY_Z_COUNTS({1, 2, 3, 4, 5}, {2, 3}, 2)": [1, 3, 2, 4],
    "EXPNDI_ID_BY_Z_COUNTS({2, 3}, 3)": [1, 2, 1, 2, _, 2],
    "EXPNDI_BY_M_COUNTS({1, 2, 3, 4, 5}, ESEQUENCE({2, 3}), X[X=1:4:1])": [1, 2, _, _, 3, 4, 5, _],
    "EXPNDI_TO_ET({1, 2, 4, 8, 16}, {1, 3, 2, 2.2, 9}, ESEQUENCE({2, 3}), T[T=1:3:1])": [1, _, 2, _, 6, _],
    "FT_TO_ORTHOGONAL(T[T=1:2:1] + 10*_F[F=0:1:1], T[T=1:2:1] + _F[F=0:1:1], T[T=1:3:1])": [1, 2, _, _, 11, 12],
  });
  refuses({
    "EXPNDI_BY_T({1, 2, 3, 4, 5}, {1, , , 1, }, 2, 2)": /Arg 4 size too small/,
    "EXPNDI_BY_Z({1, 2, 3}, {, 1, 1}, 2, 2)": /Arg 3 size too small/,
    "EXPNDI_BY({1, 2, 3}, {, 1, }, 3)": /Arg 3 size too small/,
    "EXPNDI_BY_M_COUNTS({1, 2}, {1, 1}, X[X=1:2:1])": /along E/,
  });
});
