import { _, gives, refuses } from "../expectations.js";

describe("string functions", () => {
  gives({
    'STRLEN({"abab ", "", " "})': [5, 0, 1],
    'STRINDEX({"abab", "abab", "", "a"}, {"ab", "", "a", "A"})': [1, 1, 0, 0],
    'STRRINDEX({"abab", "abab", "", "a"}, {"ab", "", "a", "A"})': [3, 4, 0, 0],
    'STRCMP({"a", "b", "B", "abc", "", "ab "}, {"b", "b", "b", "ab", "a", "ab"})': [-1, 0, -32, 99, -97, 32],
    'STRCAT({"a ", "", "b"}, {"b", "c", ""})': ["a b", "c", "b"],
    'SUBSTRING("abcdef", {0, 3, 7, 2, 2.7}, {2, 10, 1, 0, 2.7})': ["ab", "cdef", "", "", "bc"],
    'STRFLOAT({" 2 ", "1e3", "1d2", "abc", "", "3abc", "-.5"})': [2, 1000, 100, _, _, 3, -0.5],
    'UPCASE("Sea 1")': ["SEA 1"],
    'DNCASE("Sea 1")': ["sea 1"],
    'STR_NOBLANKS({" a b ", " "})': ["ab", ""],
    'STR_REPLACE({"abab ab", "a b"}, " ", "_")': ["abab_ab", "a_b"],
    'STR_MASK({"a", "b", "c"}, {1, 0, })': ["a", "b", " "],
    'STR_MISSING({1, 0, }, {"a", "b", "c"}, "R")': ["R", "b", "c"],
    'UNIQUE_STR2INT({"b", "b", "a", "", "B", "b"})': [1, 1, 2, 3, 4, 1],
    'FLOATSTR({1.5, , -22.25, 1e9}, "(f6.1)")': ["   1.5", "", " -22.2", "******"],
    'FLOATSTR({1.5, 2.7, -3.6}, "(i3.3)")': ["001", "002", "***"],
    'FLOATSTR({10.5, -9}, "(i04)")': ["0010", "-009"],
    'FLOATSTR(10.5, "(1pg8.3)")': ["10.5"],
  });
  refuses({
    'SUBSTRING("abc", -1, 2)': /argument 2 is negative/,
    'FLOATSTR(1, "f6.1")': /parentheses/,
    'FLOATSTR(1, {"(f6.1)", "(i2)"})': /single string/,
  });
});
