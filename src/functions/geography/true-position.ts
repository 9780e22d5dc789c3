// The functions that need to know where their arguments are. evaluate/place/functions.ts works them out.
import type { PlaceFunction } from "../declaration.js";

function component(name: "EASTWARD" | "NORTHWARD"): PlaceFunction {
  return {
    kind: "place",
    name,
    summary: `The ${name.toLowerCase()} part of a model's vector, moved to the centres of its cells and turned from the grid's directions`,
    example: `USE coads_climatology; LIST/L=1/LON=140W/LAT=0 ${name}(uwnd, vwnd)`,
    parameters: [
      { name: "U", description: "The component along the grid's rows" },
      { name: "V", description: "The component along its columns" },
    ],
    variables: 2,
  };
}

export const PLACE_FUNCTIONS: readonly PlaceFunction[] = [
  component("EASTWARD"),
  component("NORTHWARD"),
  {
    kind: "place",
    name: "TRANSECT",
    summary: "A variable along great circles through some points, on an X axis of distance in km",
    example: "USE levitus_climatology; LIST/DEPTH=100 TRANSECT(temp, {-40, -35}, {40, 45})",
    parameters: [
      { name: "VAR", description: "A variable on any grid whose position is known" },
      { name: "LONS", description: "A list of two or more longitudes, in degrees east" },
      { name: "LATS", description: "As many latitudes, in degrees north" },
    ],
    variables: 1,
  },
];
