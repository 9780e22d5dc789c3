import type { FunctionDeclaration } from "../declaration.js";
import { COMPRESS_FUNCTIONS } from "./compress.js";
import { DATE_FUNCTIONS } from "./dates.js";
import { EARTH_DISTANCE } from "./distance.js";
import { ELEMENT_FUNCTIONS } from "./elements.js";
import { EOF_FUNCTIONS } from "./eof.js";
import { EXPAND_FUNCTIONS } from "./expand.js";
import { EXTREMA_FUNCTIONS } from "./extrema.js";
import { FILTER_FUNCTIONS } from "./filters.js";
import { LABWID } from "./label-width.js";
import { MATHEMATICAL_FUNCTIONS } from "./mathematics.js";
import { PIECEWISE3 } from "./piecewise.js";
import { RAGGED_FUNCTIONS } from "./ragged.js";
import { RANDOM_FUNCTIONS } from "./random.js";
import { SEAWATER_FUNCTIONS } from "./seawater.js";
import { SEQUENCE_FUNCTIONS } from "./sequences.js";
import { SPAWN } from "./spawn.js";
import { SPECTRUM_FUNCTIONS } from "./spectra.js";
import { STRING_FUNCTIONS } from "./strings.js";
import { STUDENT_T_CUTOFF } from "./student.js";
import { SUMMARY_FUNCTIONS } from "./summaries.js";
import { TEST_OPENDAP } from "./test-opendap.js";
import { TIME_AXIS_FUNCTIONS } from "./time-axes.js";
import { TRACK_FUNCTIONS } from "./tracks.js";

export const GENERAL_FUNCTIONS: readonly FunctionDeclaration[] = [
  ...MATHEMATICAL_FUNCTIONS,
  ...SEQUENCE_FUNCTIONS,
  ...SUMMARY_FUNCTIONS,
  ...ELEMENT_FUNCTIONS,
  ...STRING_FUNCTIONS,
  LABWID,
  ...DATE_FUNCTIONS,
  ...TIME_AXIS_FUNCTIONS,
  ...COMPRESS_FUNCTIONS,
  ...RAGGED_FUNCTIONS,
  ...EXPAND_FUNCTIONS,
  ...FILTER_FUNCTIONS,
  ...SPECTRUM_FUNCTIONS,
  ...SEAWATER_FUNCTIONS,
  ...RANDOM_FUNCTIONS,
  STUDENT_T_CUTOFF,
  EARTH_DISTANCE,
  SPAWN,
  TEST_OPENDAP,
  ...EOF_FUNCTIONS,
  ...EXTREMA_FUNCTIONS,
  ...TRACK_FUNCTIONS,
  PIECEWISE3,
];
