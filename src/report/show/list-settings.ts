// SHOW LIST.
import { AUTOMATIC_NAME } from "../list/file.js";
import { CHUNK_SETTINGS, DEFAULT_PRECISION, type ListSettings } from "../settings.js";

function listLines({ qualifiers }: ListSettings): string[] {
  const state = (isOn: boolean): string => (isOn ? "ENABLED" : "DISABLED");
  const format = qualifiers.get("FORMAT")?.replace(/^(COMMA|TAB)$/, "$1_DELIMITED");
  const file = qualifiers.get("FILE") ?? "AUTO";
  const type = qualifiers.get("OUTTYPE")?.replace(/(?<=.).*/, (rest) => rest.toLowerCase());
  return [
    `SET LIST/PRECISION = ${String(qualifiers.get("PRECISION") ?? DEFAULT_PRECISION).padStart(3)}`,
    `SET LIST/FORMAT = ${format ?? "[Default]"}`,
    `SET LIST/HEADING is ${state(!qualifiers.has("NOHEAD"))}`,
    `SET LIST/APPEND is ${state(qualifiers.has("APPEND"))}`,
    `SET LIST/FILE=${file}${AUTOMATIC_NAME.test(file) ? " [created by program]" : ""} ( when LIST/FILE is used )`,
    `SET LIST/OUTTYPE = ${type ?? "[Default]"}`,
  ];
}

function netcdfLines({ qualifiers }: ListSettings): string[] {
  const chunks = CHUNK_SETTINGS.filter((name) => qualifiers.has(name)).map(
    (name) => `${name} size set to ${qualifiers.get(name)}`,
  );
  const kind = qualifiers.get("NCFORMAT") ?? "3";
  return [
    "NetCDF-4 settings:",
    `NetCDF file type = ${/64/.test(kind) ? "NF_64BIT_OFFSET" : /4/.test(kind) ? "NetCDF-4" : "classic"}`,
    ...(qualifiers.has("DEFLATE") ? [`Compression (deflate) level set to ${qualifiers.get("DEFLATE") ?? 1}`] : []),
    ...(chunks.length > 0 ? chunks : ["NetCDF chunk sizes = default"]),
    `SHUFFLE set to ${qualifiers.get("SHUFFLE") === "0" ? "off" : "on"}`,
    `ENDIAN set to ${qualifiers.get("ENDIAN")?.toLowerCase() ?? "native"}`,
  ];
}

export function listSettingLines(settings: ListSettings): string[] {
  return [...listLines(settings), "   ----", ...netcdfLines(settings)].map((line) => `        ${line}`);
}
