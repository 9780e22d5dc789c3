// Times true position on large grids, start-up and weights included, beside CDO if it is installed.
// npm run bench:position
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BENCH_FOLDER, OTHERS, OURS, timeCommand, type Timing } from "./contenders.js";

const RUNS = 3;

const ONE_DEGREE = `define axis/x=0.5:359.5:1/units=degrees_east east; define axis/y=-89.5:89.5:1/units=degrees_north north
define grid/x=east/y=north degree`;

const WORKLOADS: Readonly<Record<string, string>> = {
  "conservative regridding": `use tripolar.nc; ${ONE_DEGREE}; let ours = sst[g=degree@ave]; save/quiet/clobber/file=ours.nc ours`,
  "a mesh, drawn": "use mesh.nc; shade height; frame/file=mesh.png",
  "a mesh, at 100,000 points": `use mesh.nc; define axis/x=1:100000:1 obs
    let east = 30 * randu(x[gx=obs]) - 79; let north = 11 + 30 * randu(x[gx=obs] + 1)
    let places = 0 * east; set variable/curvilinear=east,north places; stat/brief height[g=places@lin]`,
};

const CDO_GRID = "gridtype=lonlat\nxsize=360\nysize=180\nxfirst=0.5\nxinc=1\nyfirst=-89.5\nyinc=1\n";
const DIFFERENCE = `use ours.nc; use theirs.nc; let gap = abs(ours[d=1] - sst[d=2,g=ours[d=1]@asn])
say The greatest difference from CDO is \`gap[x=@max,y=@max],p=2\`, in values from 0 to 30.`;

const folder = mkdtempSync(join(tmpdir(), "ferret-bench-"));

function ferretCommand(source: string): string[] {
  const script = join(folder, "workload.jnl");
  writeFileSync(script, `${source}\n`);
  return OURS.commands(script, folder)[0];
}

function report(name: string, command: readonly string[]): void {
  const timings: Timing[] = Array.from({ length: RUNS }, () => timeCommand(command, folder, folder));
  const { seconds, megabytes } = timings.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
  console.log(`${name.padEnd(28)}${seconds.toFixed(2)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ""}`);
}

try {
  timeCommand(OURS.commands(join(BENCH_FOLDER, "position-data.jnl"), folder)[0], folder, folder);
  for (const [name, source] of Object.entries(WORKLOADS)) report(name, ferretCommand(source));
  if (OTHERS.some((other) => other.name === "CDO" && other.isInstalled())) {
    writeFileSync(join(folder, "grid.txt"), CDO_GRID);
    report("cdo remapcon", ["cdo", "-s", "remapcon,grid.txt", "tripolar.nc", "theirs.nc"]);
    console.log(timeCommand(ferretCommand(DIFFERENCE), folder, folder).output.trim());
  }
} finally {
  rmSync(folder, { recursive: true });
}
