import assert from "node:assert/strict";
import fc from "fast-check";
import { parseFortranFormat } from "../../src/fortran/format.js";
import { writeFormatted } from "../../src/fortran/write.js";

const write = (format: string, ...values: (number | string)[]) => writeFormatted(parseFortranFormat(format), values);

describe("writing under a Fortran format", () => {
  // The expected fields are PyFerret's, which are gfortran's.
  const fields: [string, number | string, string][] = [
    ["f5.0", 3.5, "   4."],
    ["f4.2", 0.5, "0.50"],
    ["f3.2", 0.5, ".50"],
    ["f3.2", -0.5, "***"],
    ["f0.2", 0.5, ".50"],
    ["f5.1", -0.01, " -0.0"],
    ["sp,f6.1", 1, "  +1.0"],
    ["e12.4", Math.E, "  0.2718E+01"],
    ["e8.3", -1, "********"],
    ["1pe12.3", 12345, "   1.234E+04"],
    ["1pe12.3e3", 12345, "  1.234E+004"],
    ["1pd12.3", 12345, "   1.234D+04"],
    ["es12.3", 12345, "   1.234E+04"],
    ["en12.3", 12345, "  12.345E+03"],
    ["g12.4", 28.8627, "   28.86    "],
    ["g12.3", 0, "    0.00    "],
    ["g12.3", 0.05, "   0.500E-01"],
    ["g12.3", 999.6, "   0.100E+04"],
    ["i5", -1.7, "   -1"],
    ["i5", -1e34, "*****"],
    ["a5", "a", "    a"],
    ["a", "b,c", "b,c"],
  ];
  for (const [format, value, text] of fields) {
    it(`writes ${value} under ${format}`, () => assert.equal(write(`(${format})`, value), `${text}\n`));
  }

  it("moves, starts records and stops at a colon", () => {
    assert.equal(write(`(f6.1,' x',/,"y",t10,f5.1,:,'z')`, 1, 2), "   1.0 x\ny          2.0\n");
    assert.equal(write("(f5.1,3x,f5.1,2x,'e')", 1), "  1.0\n");
    assert.equal(write("(f5.1,$)", 1), "  1.0");
  });

  it("starts again at the last group, on a new line, while values are left", () => {
    assert.equal(write("(i2,2(i3))", 1, 2, 3, 4, 5, 6), " 1  2  3\n  4  5\n  6\n");
  });

  it("refuses a descriptor of the wrong type, and a format with none", () => {
    assert.throws(() => write("(a)", 1), /A cannot write a number/);
    assert.throws(() => write("(f5.1)", "x"), /F5 cannot write the string "x"/);
    assert.throws(() => write("('hello')", 1), /no descriptor/);
  });

  it("gives a descriptor with no width room for any number to read back", () => {
    const readsBack = (value: number) => {
      const numbers = write("(2F)", value, -1e34).trim().split(/ +/).map(Number);
      return numbers.length === 2 && Math.abs(numbers[0] - value) <= 1e-15 * Math.abs(value) && numbers[1] === -1e34;
    };
    const sizes = fc.double({ min: 1e-90, max: 1e90, noNaN: true });
    fc.assert(
      fc.property(sizes, fc.constantFrom(1, -1), (size, sign) => readsBack(size * sign)),
      {
        seed: 2,
        examples: [
          [1234567.5, -1],
          [1e-20, 1],
        ],
      },
    );
  });
});
