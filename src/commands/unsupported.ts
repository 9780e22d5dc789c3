// The parts of PyFerret's language that are left out, so that they are refused by name and not as slips of typing.
import { notSupported } from "../diagnostics/errors.js";
import { expandAbbreviation } from "../language/abbreviation.js";

type Reasons = Readonly<Record<string, Readonly<Record<string, string>>>>;

const MOVIES = "Ferret dropped it too. REPEAT/ANIMATE makes an animation.";
const PYTHON = "There is no Python in this program.";
const GRID_FILES = "DEFINE AXIS and DEFINE GRID make axes and grids, and USE takes them from a NetCDF file.";
const INTERFACE = "It served Ferret's graphical interface. RETURN= and SHOW give the same facts.";

const SUBCOMMANDS: Reasons = {
  SET: { MOVIE: MOVIES },
  CANCEL: { PYVAR: PYTHON },
  DEFINE: { PYFUNC: PYTHON },
};

const QUALIFIERS: Reasons = {
  "DEFINE VARIABLE": { REMOTE: "Variables are computed here, and not on a server. Leave out /REMOTE." },
  "DEFINE AXIS": { FILE: GRID_FILES },
  "DEFINE GRID": { FILE: GRID_FILES },
  LOAD: { NAME: "Ferret dropped it too. LET names an expression." },
  QUERY: { ALL: INTERFACE, FILE: INTERFACE },
};

function refuse(table: Reasons, command: string, separator: string, typed: string): void {
  const reasons = table[command] ?? {};
  const name = expandAbbreviation(typed, Object.keys(reasons));
  if (name !== undefined) throw notSupported(command + separator + name, reasons[name]);
}

export function refuseUnsupportedSubcommand(parent: string, typed: string): void {
  refuse(SUBCOMMANDS, parent, " ", typed);
}

export function refuseUnsupportedQualifier(command: string, typed: string): void {
  refuse(QUALIFIERS, command, "/", typed);
}
