// What a user's own function is written with. The package exports it, and hands it to each module that it loads.
export { FerretError } from "../diagnostics/errors.js";
export { E, F, T, X, Y, Z } from "../grid/dimensions.js";
export { fieldCoordinates } from "../grid/field.js";
export { forEachLine } from "../grid/slab.js";
export { along, NONE, numbers, resultAxes, strings, whole } from "./declaration.js";
