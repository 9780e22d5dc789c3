import { COMPRESS_FUNCTIONS } from "./arrays/compress.js";
import { ELEMENT_FUNCTIONS } from "./arrays/elements.js";
import { EXPAND_FUNCTIONS } from "./arrays/expand.js";
import { PIECEWISE3 } from "./arrays/piecewise.js";
import { RAGGED_FUNCTIONS } from "./arrays/ragged.js";
import { RESHAPE } from "./arrays/reshape.js";
import { INDEX_SAMPLING_FUNCTIONS } from "./arrays/sample-indices.js";
import { SEQUENCE_FUNCTIONS } from "./arrays/sequences.js";
import { SORT_FUNCTIONS } from "./arrays/sort.js";
import { SUMMARY_FUNCTIONS } from "./arrays/summaries.js";
import { RECT_TO_CURV } from "./curvilinear/from-rectilinear.js";
import { CURVILINEAR_SAMPLING_FUNCTIONS } from "./curvilinear/sampling.js";
import { CURVILINEAR_FUNCTIONS } from "./curvilinear/to-rectilinear.js";
import type { KnownFunction } from "./declaration.js";
import { BORDER_FUNCTIONS } from "./geography/border-functions.js";
import { EARTH_DISTANCE } from "./geography/distance.js";
import { IS_LAND } from "./geography/land.js";
import { TRACK_FUNCTIONS } from "./geography/tracks.js";
import { PLACE_FUNCTIONS } from "./geography/true-position.js";
import { BINNING_FUNCTIONS } from "./gridding/bins.js";
import { FILL_XY } from "./gridding/fill.js";
import { GAUSS } from "./gridding/gauss.js";
import { LAPLACE } from "./gridding/laplace.js";
import { griddingFunction, PLANES } from "./gridding/scattered.js";
import { TALLY_FUNCTIONS } from "./gridding/tallies.js";
import { TRACK_GRIDDING_FUNCTIONS } from "./gridding/tracks.js";
import { MATHEMATICAL_FUNCTIONS } from "./mathematics/elementary.js";
import { POLYGON_MEANS } from "./polygons/means.js";
import { POLYGON_FUNCTIONS } from "./polygons/membership.js";
import { DATE_SAMPLING_FUNCTIONS } from "./sampling/dates.js";
import { POINT_SAMPLING_FUNCTIONS } from "./sampling/points.js";
import { SEAWATER_FUNCTIONS } from "./seawater/eos-80.js";
import { FILTER_FUNCTIONS } from "./signal/filters.js";
import { SPECTRUM_FUNCTIONS } from "./signal/spectra.js";
import { EOF_FUNCTIONS } from "./statistics/eof.js";
import { EXTREMA_FUNCTIONS } from "./statistics/extrema.js";
import { RANDOM_FUNCTIONS } from "./statistics/random.js";
import { STUDENT_T_CUTOFF } from "./statistics/student.js";
import { LABWID } from "./strings/label-width.js";
import { STRING_FUNCTIONS } from "./strings/strings.js";
import { SPAWN } from "./system/spawn.js";
import { TEST_OPENDAP } from "./system/test-opendap.js";
import { DATE_FUNCTIONS } from "./time/dates.js";
import { TIME_AXIS_FUNCTIONS } from "./time/time-axes.js";
import { VERTICAL_FUNCTIONS } from "./vertical/zaxreplace.js";

/** In the order in which SHOW FUNCTION lists them. */
export const BUILT_IN_FUNCTIONS: readonly KnownFunction[] = [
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
  ...TRACK_GRIDDING_FUNCTIONS,
  PIECEWISE3,
  ...SORT_FUNCTIONS,
  ...INDEX_SAMPLING_FUNCTIONS,
  RESHAPE,
  ...POINT_SAMPLING_FUNCTIONS,
  ...DATE_SAMPLING_FUNCTIONS,
  ...[GAUSS, LAPLACE].flatMap((method) => PLANES.map((plane) => griddingFunction(method, plane))),
  ...BINNING_FUNCTIONS,
  ...TALLY_FUNCTIONS,
  FILL_XY,
  ...VERTICAL_FUNCTIONS,
  ...CURVILINEAR_SAMPLING_FUNCTIONS,
  ...CURVILINEAR_FUNCTIONS,
  RECT_TO_CURV,
  ...POLYGON_FUNCTIONS,
  ...POLYGON_MEANS,
  ...BORDER_FUNCTIONS,
  IS_LAND,
  ...TRACK_FUNCTIONS,
  ...PLACE_FUNCTIONS,
];
