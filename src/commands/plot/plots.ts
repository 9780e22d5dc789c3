// The commands that draw. What draws them is loaded on first use.
import type { Command } from "../command.js";
import { plotQualifiers } from "./qualifiers.js";

const COMMON = "OVERLAY SET_UP FRAME DATASET TRANSPOSE";
const GRATICULES = "HGRATICULE VGRATICULE GRATICULE";

const PLOT: Command = {
  name: "PLOT",
  usage: "expression, ...",
  summary: "Draws lines along an axis, or one expression against another",
  example: "USE coads_climatology\nPLOT/X=140W/Y=0 sst, airt",
  qualifiers: plotQualifiers(
    `ALONG ${COMMON} VS SYMBOL NOLABELS LINE COLOR THICKNESS XLIMITS YLIMITS TITLE SIZE NOAXES STEP DASH AXES`,
    "HGRATICULE VGRATICULE HLIMITS VLIMITS HLOG VLOG GRATICULE NOKEY NOYADJUST KEY RIBBON LEVELS PALETTE FAST",
    "MISSING OPACITY GAPLOC SKIPSYM DEGMINSEC HALFSPACE HIGHLIGHT",
  ),
  run: async (call, workspace) => (await import("./run.js")).plotLines(call, workspace),
};

const SHADE: Command = {
  name: "SHADE",
  usage: "expression [, x coordinates, y coordinates]",
  summary: "Colours each cell of a field by its value",
  example: "USE coads_climatology\nSHADE/L=1 sst",
  qualifiers: plotQualifiers(
    `${COMMON} TRIM LINE NOLABELS LEVELS KEY NOKEY PALETTE XLIMITS YLIMITS TITLE AXES NOAXES PATTERN`,
    `${GRATICULES} MODULO HLIMITS VLIMITS OPACITY DEGMINSEC HALFSPACE`,
  ),
  run: async (call, workspace) => (await import("./run.js")).plotField(call, workspace),
};

const CONTOUR: Command = {
  name: "CONTOUR",
  usage: "expression [, x coordinates, y coordinates]",
  summary: "Draws labelled contours of a field or, as FILL, colours the bands between them",
  example: "USE levitus_climatology\nCONTOUR/Y=0/X=130E:80W/Z=0:400 temp",
  qualifiers: plotQualifiers(
    `${COMMON} FILL LINE NOLABELS LEVELS KEY NOKEY PALETTE XLIMITS YLIMITS TITLE COLOR NOAXES PATTERN SIZE`,
    `SPACING SIGDIG PEN HLIMITS VLIMITS AXES ${GRATICULES} MODULO THICKNESS OPACITY DEGMINSEC HALFSPACE`,
  ),
  run: SHADE.run,
};

const VECTOR: Command = {
  name: "VECTOR",
  usage: "x component, y component [, x coordinates, y coordinates]",
  summary: "Draws arrows, or lines that follow a flow",
  example: "USE coads_climatology\nVECTOR/L=7/X=40E:120E/Y=20S:30N uwnd, vwnd",
  qualifiers: plotQualifiers(
    `${COMMON} ASPECT NOLABELS LENGTH XSKIP YSKIP THICKNESS XLIMITS YLIMITS TITLE COLOR NOAXES NOKEY FLOWLINE`,
    `DENSITY AXES PEN HLIMITS VLIMITS ${GRATICULES} KEY MODULO OPACITY`,
  ),
  run: async (call, workspace) => (await import("./run.js")).plotVectors(call, workspace),
};

const POLYGON: Command = {
  name: "POLYGON",
  usage: "x vertices, y vertices [, values]",
  summary: "Draws polygons, coloured by a value for each",
  example: "POLYGON {1,2,1.5,,3,4,3.5}, {1,1,2,,2,2,3}, {10,20}",
  qualifiers: plotQualifiers(
    `${COMMON} COORD_AX NOLABELS LEVELS LINE COLOR PALETTE XLIMITS YLIMITS TITLE THICKNESS NOAXES PATTERN FILL`,
    `KEY NOKEY AXES HLIMITS VLIMITS HLOG VLOG ${GRATICULES} MODULO OPACITY XMARK YMARK`,
  ),
  run: async (call, workspace) => (await import("./run.js")).plotPolygons(call, workspace),
};

const WIRE: Command = {
  name: "WIRE",
  usage: "expression",
  summary: "Draws a field as a surface, in perspective",
  example: "WIRE/I=1:40/J=1:40 EXP(-((I-20)/10)^2 - ((J-20)/10)^2)",
  qualifiers: plotQualifiers(
    "OVERLAY SET_UP FRAME DATASET VIEWPOINT ZLIMITS TRANSPOSE NOLABELS ZSCALE COLOR THICKNESS OPACITY TITLE",
  ),
  run: async (call, workspace) => (await import("./run.js")).plotWire(call, workspace),
};

const PPLUS: Command = {
  name: "PPLUS",
  usage: "command [argument, ...]",
  summary: "Changes how plots look, or changes and draws the plot that /SET_UP has prepared",
  example: 'PLOT/SET_UP/I=1:20 I^2\nPPL YLAB "Area"\nPPL PLOT',
  qualifiers: { RESET: "Undo all PPL settings" },
  run: async (call, workspace) => (await import("./run.js")).runPplus(call, workspace),
};

const ANNOTATE: Command = {
  name: "ANNOTATE",
  usage: "text",
  summary: "Writes text on the current plot",
  example: 'PLOT/I=1:20 I^2\nANNOTATE/XPOS=10/YPOS=200/HALIGN=0 "A parabola"',
  qualifiers: {
    USER: "The position is in the plot's coordinates. This is the default",
    NORMALIZED: "The position is in fractions of the axes",
    NOUSER: "The position is in inches from the corner of the axes",
    XPOS: "The horizontal position",
    YPOS: "The vertical position",
    HALIGN: "-1 starts the text at the position, 0 centres it, and 1 ends it there",
    VALIGN: "-1 puts the text above the position, 0 centres it, and 1 puts it below",
    ANGLE: "Degrees anticlockwise",
    SIZE: "The height of capitals, in inches",
  },
  run: async (call, workspace) => (await import("./annotate.js")).annotate(call, workspace),
};

const DEFINE_ANNOTATION: Command = {
  ...ANNOTATE,
  name: "DEFINE ANNOTATION",
  summary: "Adds text to the plot that /SET_UP has prepared",
  example: 'PLOT/SET_UP/I=1:20 I^2\nDEFINE ANNOTATION/XPOS=10/YPOS=200 "A parabola"\nPPL PLOT',
  qualifiers: { ...ANNOTATE.qualifiers, NLAB: "The number of the label that it replaces" },
  run: async (call, workspace) => (await import("./annotate.js")).defineAnnotation(call, workspace.plots),
};

export const DRAWING_COMMANDS = [PLOT, SHADE, CONTOUR, VECTOR, POLYGON, WIRE, PPLUS, ANNOTATE, DEFINE_ANNOTATION];
