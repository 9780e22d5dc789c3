import { gives } from "../expectations.js";

describe("LABWID", () => {
  gives(
    {
      'LABWID("Hello World", 0.12)': [0.9942857],
      'LABWID("@SRHello", 1)': [3.571429],
      'LABWID("a<NL>bb", 1)': [1.809524],
      'LABWID("a^22", 1)': [2.571429],
      'LABWID("a_b ", 1)': [1.583333],
    },
    "",
    1e-6,
  );
});
