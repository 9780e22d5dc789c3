import { _, gives, refuses } from "../expectations.js";

describe("searches for elements", () => {
  gives({
    "ELEMENT_INDEX({5, 7, , 9}, {9, 5, , 5})": [2, _, _, 1],
    'ELEMENT_INDEX({"a", "B", "", "c"}, {"b", "A", "", "a"})': [2, 1, _, _],
    'ELEMENT_INDEX_STR_N({"a", "B", ""}, {"b", "A", "", "a"})': [4, _, _],
    "IS_ELEMENT_OF({1, 2}, {2, 3})": [1],
    "IS_ELEMENT_OF({1, , 2}, {4, , 3})": [0],
    'IS_ELEMENT_OF_STR("a", "A")': [0],
    'IS_ELEMENT_OF_STR_N("a", "A")': [2],
    'IS_ELEMENT_OF_STR_N("a", {"A", "a"})': [1],
  });
  refuses({ 'ELEMENT_INDEX(1, "1")': /numbers and strings/ });
});
