// The formats that hold NetCDF, and what is often mistaken for them.
import { FerretError } from "../../diagnostics/errors.js";
import { type ArrayFormat, headOf, plainHead } from "../format.js";
import { openClassic } from "./classic-reader.js";
import { loadedHdf5, loadHdf5 } from "./hdf5-library.js";
import { openHdf5 } from "./hdf5-reader.js";

const CLASSIC_SIGNATURES = ["CDF\x01", "CDF\x02", "CDF\x05"];
const HDF5_SIGNATURE = "\x89HDF\r\n\x1a\n";
/** HDF5 lets a block of the user's own come first. */
const HDF5_STARTS = [0, 512, 1024, 2048];

export const CLASSIC: ArrayFormat = {
  holds: "arrays",
  recognises: (head) => CLASSIC_SIGNATURES.some((signature) => head.startsWith(signature)),
  open: openClassic,
};

export const HDF5: ArrayFormat = {
  holds: "arrays",
  recognises: (head) => HDF5_STARTS.some((start) => head.startsWith(HDF5_SIGNATURE, start)),
  prepare: loadHdf5,
  open(source, cache) {
    const hdf5 = loadedHdf5();
    if (hdf5) return openHdf5(hdf5, source, cache);
    throw new FerretError(`${source.location} has become a NetCDF-4 file since it was opened: open it again`);
  },
};

function isHdf4(head: string): boolean {
  return head.startsWith("\x0e\x03\x13\x01");
}

function isGrib(head: string): boolean {
  return head.startsWith("GRIB") && head.includes("\0");
}

function whyNotNetcdf(head: string): string {
  if (head === "") return "it is empty";
  if (head.startsWith("\x1f\x8b")) return "it is compressed with gzip, so gunzip it first";
  if (isHdf4(head)) return "it is HDF4, which h4tonccf converts";
  if (isGrib(head)) return "it is GRIB, which cdo -f nc copy converts";
  if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(plainHead(head)))
    return "it is a web page, probably a server's error or login page that was saved in place of the data";
  return "it does not start as one does";
}

/** What ought to hold arrays, by its name or its bytes, and cannot be read. Opening it says why. */
export const NOT_NETCDF: ArrayFormat = {
  holds: "arrays",
  recognises: (head, name) => isHdf4(head) || isGrib(head) || /\.(nc4?|cdf|des)(\.gz)?$/i.test(name),
  open(source) {
    const cause = whyNotNetcdf(headOf(source));
    throw new FerretError(`netCDF error: ${source.location} is not a NetCDF file: ${cause}`);
  },
};
