import type { SourceFunction } from "../declaration.js";
import { singleString, stringParameter } from "../strings/strings.js";

/** The statuses of the NetCDF library. */
const STATUS = { netcdf: 0, absent: 2, other: -51, remote: -128 };

export const TEST_OPENDAP: SourceFunction = {
  kind: "source",
  name: "TEST_OPENDAP",
  summary: "0 if a file is a NetCDF file, 2 if there is no such file, and -51 if it is something else",
  example: 'LIST TEST_OPENDAP("results.nc")',
  parameters: [stringParameter("URL", "A path. FER_DATA is not searched, and a URL gives -128")],
  lines([url], { kindOfFile, monitor }) {
    const name = singleString(url, "URL").trim();
    if (!/^[a-z][a-z\d+.-]+:\/\//i.test(name)) return Float64Array.of(STATUS[kindOfFile(name) ?? "absent"]);
    monitor.note(`Remote data is not supported, so TEST_OPENDAP did not try ${name}`);
    return Float64Array.of(STATUS.remote);
  },
};
