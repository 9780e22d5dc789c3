import assert from "node:assert/strict";
import { TestSession } from "../../support/ferret.js";
import { gives } from "../expectations.js";

describe("the function SPAWN", () => {
  gives({ 'SPAWN(STRCAT("echo a && ", "echo b"))': ["a", "b"], 'SPAWN("true")': [""] });

  it("is refused in a secure session", async () => {
    assert.match(await new TestSession({ secure: true }).error('LIST SPAWN("echo a")'), /-secure/);
  });
});
