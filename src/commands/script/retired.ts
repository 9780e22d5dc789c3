// Commands that old scripts hold, and that served only Ferret's own devices. Each gets a note, and the script goes on.
import type { Command, Qualifiers } from "../command.js";

function retired(name: string, advice: string, qualifiers: Qualifiers = {}): Command {
  return {
    name,
    usage: "",
    summary: `Has no effect. ${advice}`,
    example: name,
    qualifiers,
    run: (_call, { monitor }) => monitor.note(`${name} has no effect in this program. ${advice}`),
  };
}

const MOVIES = "REPEAT/ANIMATE makes an animation";
const PICTURES = "FRAME/FILE=name saves a figure";
const ALL: Qualifiers = { ALL: "Has no effect" };

export const RETIRED_COMMANDS: readonly Command[] = [
  retired("CANCEL MOVIE", MOVIES, ALL),
  retired("SHOW MOVIE", MOVIES, ALL),
  retired("SET GIFFILE", PICTURES),
  retired("SHOW GIFFILE", PICTURES),
  retired("SHOW QUERIES", "RETURN= gives the facts that Ferret's graphical interface asked for", ALL),
];
