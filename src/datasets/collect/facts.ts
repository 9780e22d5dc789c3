// What holds for a whole member, and so becomes a variable along X: its position, time, file name and attributes.
import type { Attribute } from "../../grid/attributes.js";
import { type Dimension, T, Z } from "../../grid/dimensions.js";
import { dateIn, daysSince1900, hoursIn, SINCE_1900 } from "../text/dates.js";
import { degreesIn } from "../text/numbers.js";
import { type CollectedFile, type CollectedQuantity, isPresent, isPressure, isVertical, varies } from "./member.js";

interface Role {
  readonly name: string;
  readonly title: string;
  /** The direction whose coordinate it would be, were that direction collected. */
  readonly direction?: Dimension;
  find(quantities: readonly CollectedQuantity[]): CollectedQuantity | undefined;
  /** Its value and units, from those of the quantity that was found. */
  convert?(value: number, quantity: CollectedQuantity): Pick<CollectedQuantity, "units" | "values">;
  fromAttributes?(attributes: readonly Attribute[]): Pick<CollectedQuantity, "units" | "time" | "values"> | undefined;
}

/** The start of units such as "degree_west", up to the hemisphere. The s of "degrees" is not one. */
const DEGREES = "^deg(rees|ree(?!s))?[_ ]?";

function textOf({ value }: Attribute): string {
  return typeof value === "string" ? value.trim() : value.join(" ");
}

function attributeText(attributes: readonly Attribute[], name: RegExp): string | undefined {
  const found = attributes.find((attribute) => name.test(attribute.name));
  return found && textOf(found);
}

function position(name: string, title: string, hemispheres: "EW" | "NS", units: string): Role {
  const named = new RegExp(`^(nmea |start[ _])?(${name}|${name}g|${title})$`, "i");
  const inDegrees = new RegExp(`${DEGREES}[${hemispheres}]`, "i");
  const opposite = new RegExp(DEGREES + hemispheres[1], "i");
  return {
    name,
    title,
    find: (quantities) =>
      quantities.find((each) => inDegrees.test(each.units)) ?? quantities.find((each) => named.test(each.name)),
    convert: (value, quantity) => ({ units, values: Float64Array.of(opposite.test(quantity.units) ? -value : value) }),
    fromAttributes(attributes) {
      const degrees = degreesIn(attributeText(attributes, named) ?? "", hemispheres);
      return degrees === undefined ? undefined : { units, values: Float64Array.of(degrees) };
    },
  };
}

/** A date such as 01/02/2003 could be either of two days, so it stays the text that it is. */
function timeFromAttributes(attributes: readonly Attribute[]): ReturnType<NonNullable<Role["fromAttributes"]>> {
  const clock = attributeText(attributes, /^time$/i) ?? "";
  const written = attributeText(attributes, /^(date([ _]?time)?|start[ _](date|time)|time_coverage_start)$/i) ?? clock;
  const date = dateIn(written.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"));
  const readings = new Set(date && [daysSince1900(date, "MDY"), daysSince1900(date, "DMY")]);
  readings.delete(undefined);
  if (readings.size !== 1) return undefined;
  const hours = date?.seconds === 0 ? (hoursIn(clock.replace(/^(\d\d?)(\d\d)$/, "$1:$2")) ?? 0) : 0;
  return { units: "days", time: SINCE_1900, values: Float64Array.of(([...readings][0] as number) + hours / 24) };
}

const ROLES: readonly Role[] = [
  position("lon", "Longitude", "EW", "degrees_east"),
  position("lat", "Latitude", "NS", "degrees_north"),
  {
    name: "time",
    title: "Time",
    direction: T,
    find: (quantities) =>
      quantities.find(({ time, name }) => time && name === "DATETIME") ?? quantities.find(({ time }) => time),
    fromAttributes: timeFromAttributes,
  },
  {
    name: "depth",
    title: "Depth",
    direction: Z,
    find: (quantities) => quantities.find((each) => isVertical(each) && !isPressure(each)),
  },
];

function sameName(a: { name: string }, b: { name: string }): boolean {
  return a.name.toUpperCase() === b.name.toUpperCase();
}

function numeric({ quantities }: CollectedFile): CollectedQuantity[] {
  return quantities.filter(({ values }) => !Array.isArray(values));
}

/** A position that changes within some member stays a variable of its own, and its first value is the member's. */
function withRole(members: readonly CollectedFile[], attributes: readonly Attribute[][], role: Role): CollectedFile[] {
  const sources = members.map((member) => role.find(numeric(member)));
  const moving = sources.filter((source) => source !== undefined && varies(source)) as CollectedQuantity[];
  const name = moving.some((source) => sameName(source, role)) ? `start_${role.name}` : role.name;
  return members.map((member, n) => {
    const source = sources[n];
    const first = source && (Array.from(source.values as Float64Array).find(isPresent) ?? NaN);
    const own = source && { units: source.units, time: source.time, values: Float64Array.of(first as number) };
    const found = own ? { ...own, ...role.convert?.(first as number, source) } : role.fromAttributes?.(attributes[n]);
    const others = member.quantities.filter((each) => each !== source || moving.some((other) => sameName(other, each)));
    if (!found || others.some((each) => sameName(each, { name }))) return member;
    return { ...member, quantities: [...others, { name, title: role.title, directions: [], ...found }] };
  });
}

/** A column of text that never changes within a file, such as a station's name, belongs to the member as a whole. */
function withConstantText(members: readonly CollectedFile[]): CollectedFile[] {
  const isText = ({ values }: CollectedQuantity): boolean => Array.isArray(values);
  const changing = members.flatMap(({ quantities }) => quantities.filter((each) => isText(each) && varies(each)));
  const names = new Set(changing.map(({ name }) => name.toUpperCase()));
  const collapsed = (each: CollectedQuantity): CollectedQuantity =>
    isText(each) && !names.has(each.name.toUpperCase())
      ? { ...each, directions: [], values: [(each.values as string[]).find(isPresent) ?? ""] }
      : each;
  return members.map((member) => ({ ...member, quantities: member.quantities.map(collapsed) }));
}

function variableName(text: string): string {
  const name = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/\W+/g, "_")
    .replace(/^_+|_+$/g, "");
  return /^[a-z]/i.test(name) ? name : `att_${name}`;
}

/** An attribute is numeric only if it is one number in every file that has it. */
function withAttributes(members: readonly CollectedFile[], attributes: readonly Attribute[][]): CollectedFile[] {
  const key = (name: string): string => variableName(name).toUpperCase();
  const taken = new Set(["FILENAME", "TIME", "DEPTH", "PRESSURE"]);
  for (const { quantities } of members) for (const { name } of quantities) taken.add(name.toUpperCase());
  const textual = attributes.flat().filter(({ value }) => typeof value === "string" || value.length !== 1);
  const texts = new Set(textual.map(({ name }) => key(name)));
  const quantity = (attribute: Attribute): CollectedQuantity => ({
    name: (taken.has(key(attribute.name)) ? "global_" : "") + variableName(attribute.name),
    title: attribute.name,
    units: "",
    directions: [],
    values: texts.has(key(attribute.name)) ? [textOf(attribute)] : Float64Array.from(attribute.value as number[]),
  });
  return members.map((member, n) => {
    const file = { name: "filename", title: "File name", units: "", directions: [], values: [member.fileName] };
    const hasOwn = member.quantities.some((each) => sameName(each, file));
    return { ...member, quantities: [...member.quantities, ...(hasOwn ? [] : [file]), ...attributes[n].map(quantity)] };
  });
}

/** The one depth of a time series, or the one time of a cast, is a fact about it and not an axis of the compilation. */
function alongOnly(member: CollectedFile, directions: readonly Dimension[]): CollectedFile {
  const single = [...member.tracks].filter(([d]) => !directions.includes(d));
  const facts = single.map(([d, track]) => ({ ...track, name: d === Z && !isPressure(track) ? "depth" : track.name }));
  return {
    ...member,
    tracks: new Map([...member.tracks].filter(([d]) => directions.includes(d))),
    quantities: [...facts, ...member.quantities].map((each) => ({
      ...each,
      directions: each.directions.filter((d) => directions.includes(d)),
    })),
  };
}

/** `attributes` has the global attributes of each member, and `directions` are those that are collected. */
export function withFacts(
  members: readonly CollectedFile[],
  attributes: readonly Attribute[][],
  directions: readonly Dimension[],
): CollectedFile[] {
  const roles = ROLES.filter(({ direction }) => direction === undefined || !directions.includes(direction));
  const reduced = members.map((member) => alongOnly(member, directions));
  const placed = roles.reduce((partial, role) => withRole(partial, attributes, role), reduced);
  return withAttributes(withConstantText(placed), attributes);
}
