export interface ModeState {
  readonly set: boolean;
  readonly argument?: string;
}

export interface ModeDeclaration extends ModeState {
  readonly name: string;
  readonly summary: string;
  /** It has no effect here. Setting it is harmless, and gets a note. */
  readonly inert?: boolean;
}

/** In Ferret's order, which decides abbreviations, with the state that a session starts in. */
export const MODES = [
  { name: "DIAGNOSTIC", set: false, argument: "99", inert: true, summary: "Ferret's trace of its own workings" },
  {
    name: "VERIFY",
    set: false,
    argument: "DEFAULT",
    summary: "Echo the commands of scripts. ALL adds those of groups and loops; with ALWAYS no script can cancel it",
  },
  { name: "INTERPOLATE", set: false, summary: "A single coordinate gives the interpolated value, not its cell's" },
  { name: "IGNORE_ERROR", set: false, summary: "Report an error and go on with the next command" },
  { name: "STUPID", set: false, inert: true, summary: "Ferret's switch for its cache" },
  { name: "JOURNAL", set: false, argument: "ferret.jnl", summary: "Record the commands that are typed in a file" },
  { name: "LONG_LABEL", set: true, argument: "4", summary: "Write longitudes as 140W, with this many decimals" },
  { name: "LATIT_LABEL", set: true, argument: "3", summary: "Write latitudes as 20S, with this many decimals" },
  { name: "DEPTH_LABEL", set: true, argument: "4", summary: "Write depths with this many decimals" },
  { name: "CALENDAR", set: true, argument: "minutes", summary: "Write times as dates, down to this unit" },
  { name: "E_LABEL", set: true, argument: "4", summary: "Write E coordinates with this many decimals" },
  { name: "F_LABEL", set: true, argument: "minutes", summary: "Write F coordinates as dates, down to this unit" },
  { name: "ASCII_FONT", set: true, inert: true, summary: "Ferret's choice of plot font" },
  { name: "SEGMENT", set: true, inert: true, summary: "Ferret's graphics segments" },
  { name: "WAIT", set: false, inert: true, summary: "Ferret's pause after each plot" },
  { name: "DESPERATE", set: false, argument: "0", inert: true, summary: "Ferret's splitting of large reductions" },
  { name: "GKS", set: true, inert: true, summary: "Ferret's graphics driver" },
  { name: "REFRESH", set: true, inert: true, summary: "Ferret's redrawing of windows" },
  { name: "METAFILE", set: false, argument: "ferret.png", summary: "Save each finished figure in this file" },
  { name: "PPLLIST", set: false, argument: "ppllist.out", inert: true, summary: "Ferret's file for PPL listings" },
  { name: "GUI", set: false, inert: true, summary: "Ferret's graphical interface" },
  { name: "LOGO", set: true, summary: "Keep the first three label numbers, as Ferret's logo does" },
  { name: "LABELS", set: true, summary: "Label plots" },
  { name: "GRATICULE", set: false, summary: "Draw grid lines on plots" },
  { name: "LINECOLORS", set: true, argument: "6", inert: true, summary: "Ferret's number of line colours" },
  { name: "UPCASE_OUTPUT", set: true, summary: "SAVE, SHOW and RETURN= write names in capitals" },
  { name: "NLEVELS", set: true, argument: "30", summary: "About how many colour levels a plot gets" },
  { name: "NODATA_LAB", set: true, summary: "Say so on a plot that has no valid data" },
  { name: "SHRINK_YLAB", set: false, inert: true, summary: "Ferret's shrinking of long axis labels" },
  { name: "CURVILINEAR", set: false, summary: "SAVE also writes a variable's curvilinear coordinates" },
  { name: "LAYERZ", set: false, summary: "SAVE also writes a variable's layer depths" },
  { name: "6D_LAB", set: true, summary: "STAT names all six axes" },
  { name: "FRUGAL", set: true, argument: "30", inert: true, summary: "Ferret's reserve of memory" },
  { name: "DATE_FORMAT", set: true, argument: "DEFAULT", summary: "How dates are written" },
  { name: "DSG", set: true, summary: "Open discrete sampling geometries as collections of features" },
] as const satisfies readonly ModeDeclaration[];

export type ModeName = (typeof MODES)[number]["name"];

/** The switches of SET MODE and CANCEL MODE. Each remembers its earlier states for /LAST. */
export class ModeStore {
  private readonly histories = new Map<ModeName, ModeState[]>(MODES.map((mode) => [mode.name, [mode]]));

  private readonly noted = new Set<ModeName>();

  /** True the first time that it is asked of a mode that has no effect. */
  needsNote(name: ModeName): boolean {
    const isInert = MODES.some((mode: ModeDeclaration) => mode.name === name && mode.inert);
    if (!isInert || this.noted.has(name)) return false;
    this.noted.add(name);
    return true;
  }

  private history(name: ModeName): ModeState[] {
    return this.histories.get(name) as ModeState[];
  }

  isSet(name: ModeName): boolean {
    return this.history(name)[0].set;
  }

  /** Whether a command turned it off, as opposed to its being off from the start. */
  wasCancelled(name: ModeName): boolean {
    return !this.isSet(name) && this.history(name).length > 1;
  }

  argument(name: ModeName): string | undefined {
    return this.history(name)[0].argument;
  }

  change(name: ModeName, set: boolean, argument = this.argument(name)): void {
    this.histories.set(name, [{ set, argument }, ...this.history(name).slice(0, 8)]);
  }

  restoreLast(name: ModeName): void {
    if (this.history(name).length > 1) this.history(name).shift();
  }
}
