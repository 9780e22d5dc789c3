export type Hdf5 = typeof import("h5wasm/node");

let library: Hdf5 | undefined;
let crashes = 0;
let crashesAtLoading = 0;

/** h5wasm takes longer to load than the rest of the program, so only a NetCDF-4 file loads it. */
export async function loadHdf5(): Promise<Hdf5> {
  if (library && !needsLoading()) return library;
  // In the bundled program, `resolve` gives a promise.
  const loading: Hdf5 = await (crashes === 0
    ? import("h5wasm/node")
    : import(`${await import.meta.resolve("h5wasm/node")}?${crashes}`));
  // Otherwise HDF5 prints its errors and goes on with whatever is in memory.
  (await loading.ready).activate_throwing_error_handler();
  crashesAtLoading = crashes;
  return (library = loading);
}

export function loadedHdf5(): Hdf5 | undefined {
  return library;
}

function needsLoading(): boolean {
  return !library || crashes > crashesAtLoading;
}

/** A damaged file can crash HDF5 and leave its memory unsound, so later files get a fresh copy of the library. */
export function reportCrash(): void {
  crashes++;
}
