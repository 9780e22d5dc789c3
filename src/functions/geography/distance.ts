import { fastestDimension } from "../../grid/slab.js";
import { arcBetween } from "../../place/sphere.js";
import { checkIsList } from "../arguments.js";
import { ArgumentError, type FieldFunction, resultAxes, whole } from "../declaration.js";
import { mapLines } from "../lines.js";

/** The radius that this function has in Ferret. Its axes take 6371. */
const RADIUS_KM = 6371.2;

export const EARTH_DISTANCE: FieldFunction = {
  kind: "field",
  name: "EARTH_DISTANCE",
  summary: "The great-circle distance in km from each point of a path back to the one before. The first is 0",
  example: "LIST EARTH_DISTANCE({0, 1, 1}, {0, 0, 1})",
  parameters: [
    { name: "LONGITUDE", description: "A list of degrees east" },
    { name: "LATITUDE", description: "A list of degrees north" },
  ],
  axes: resultAxes(whole(0, 1)),
  check: (args) => [0, 1].forEach((n) => checkIsList(args, n)),
  compute(computation) {
    const { fields, result } = computation;
    if (fields.some(({ values }) => values.length !== result.values.length)) {
      throw new ArgumentError("the longitudes and latitudes must be lists of one length, in one direction");
    }
    mapLines(computation, fastestDimension(result.shape), ([east, north], output) => {
      for (let i = 0; i < output.length; i++) {
        const from = Math.max(0, i - 1);
        output[i] = RADIUS_KM * arcBetween(east[from], north[from], east[i], north[i]);
      }
    });
  },
};
