import type { Command } from "../command.js";
import { ALIAS_COMMANDS } from "./alias.js";
import { EXIT } from "./exit.js";
import { EXPRESSION_COMMANDS } from "./expression.js";
import { GO } from "./go.js";
import { MEMORY_COMMANDS } from "./memory.js";
import { MESSAGE } from "./message.js";
import { MODE_COMMANDS } from "./mode.js";
import { QUERY } from "./query.js";
import { REDIRECT_COMMANDS } from "./redirect.js";
import { REPEAT } from "./repeat.js";
import { RETIRED_COMMANDS } from "./retired.js";
import { SPAWN } from "./spawn.js";
import { SYMBOL_COMMANDS } from "./symbol.js";

export const SCRIPT_COMMANDS: readonly Command[] = [
  GO,
  REPEAT,
  EXIT,
  MESSAGE,
  QUERY,
  SPAWN,
  ...SYMBOL_COMMANDS,
  ...ALIAS_COMMANDS,
  ...MODE_COMMANDS,
  ...REDIRECT_COMMANDS,
  ...MEMORY_COMMANDS,
  ...EXPRESSION_COMMANDS,
  ...RETIRED_COMMANDS,
];
