// Changes how an axis is understood, for every grid that uses it.
import { improperAxis, invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Attribute, textAttribute } from "../attributes.js";
import {
  ABSTRACT_AXIS,
  type Axis,
  type AxisDefinition,
  isLatitude,
  isLongitude,
  midpointEdges,
  regularSpacing,
  type Spacing,
  type TimeEncoding,
} from "../axis.js";
import { calendarNamed } from "../calendar.js";
import { coordinate } from "../cells.js";
import { Z } from "../dimensions.js";
import type { GridStore } from "../store.js";
import { unitNamed } from "../units.js";
import { isTimeDirection, timeEncodingOf } from "./meaning.js";
import type { AxisChanges } from "./options.js";
import { fitsInPeriod, withPeriod } from "./period.js";

function evenSpacing(axis: Axis): Spacing {
  if (axis.size === 1) return axis.spacing;
  const [first, last] = [coordinate(axis, 1), coordinate(axis, axis.size)];
  return regularSpacing(first, (last - first) / (axis.size - 1), axis.size);
}

function hasEdgesOfItsOwn(spacing: Spacing): boolean {
  return !spacing.regular && midpointEdges(spacing.coordinates).some((edge, i) => edge !== spacing.edges[i]);
}

/** A file's axis may lie along X only for want of a clue, so it can still be called a depth. */
function canBeDepth(axis: Axis): boolean {
  const isGuessed = axis.storedType !== undefined && !isLongitude(axis) && !isLatitude(axis) && !axis.time;
  return axis.direction === Z || isGuessed;
}

/** Units that are not of time end an axis's dates: after /UNITS=meters it has none. */
function changedTime(axis: Axis, { units, origin, calendar: given }: AxisChanges): TimeEncoding | undefined {
  if (!isTimeDirection(axis.direction)) return axis.time;
  if (units !== undefined && unitNamed(units)?.quantity !== "time") return undefined;
  const waiting = calendarNamed(textAttribute(axis.attributes ?? [], "calendar") ?? "");
  const calendar = given ?? axis.time?.calendar ?? waiting ?? "GREGORIAN";
  return origin ? timeEncodingOf(origin, calendar) : axis.time && { ...axis.time, calendar };
}

/** A calendar waits in an attribute until the axis has an origin: /CALENDAR=noleap may come before /T0. */
function changedAttributes(axis: Axis, { calendar }: AxisChanges): readonly Attribute[] | undefined {
  if (!calendar || !isTimeDirection(axis.direction)) return axis.attributes;
  const attributes = axis.attributes ?? [];
  const isSpelled = axis.spelling !== undefined && textAttribute(attributes, "calendar") !== undefined;
  if (axis.time && !isSpelled) return axis.attributes;
  return [...attributes.filter(({ name }) => name !== "calendar"), { name: "calendar", type: "char", value: calendar }];
}

function changed(axis: Axis, changes: AxisChanges): AxisDefinition {
  const { name, units, modulo, output } = changes;
  const isDepth = changes.isDepth && canBeDepth(axis);
  const next = {
    ...axis,
    name: name?.toUpperCase() ?? axis.name,
    spelling: name ?? axis.spelling,
    units: units ?? axis.units,
    direction: isDepth ? Z : axis.direction,
    positiveDown: isDepth || axis.positiveDown,
    time: changedTime(axis, changes),
    attributes: changedAttributes(axis, changes),
    spacing: changes.regular ? evenSpacing(axis) : axis.spacing,
    storedType: output ? output.type : axis.storedType,
  };
  const hasOwnEdges = hasEdgesOfItsOwn(next.spacing);
  // Units of degrees make a longitude, which repeats: 1:5 then has a period of 360.
  const isNewLongitude = units !== undefined && isLongitude(next) && fitsInPeriod(next, 360, hasOwnEdges);
  if (!modulo && !isNewLongitude) return next;
  return withPeriod(next, modulo?.length ?? (isNewLongitude ? 360 : undefined), hasOwnEdges);
}

function checkName(name: string, axis: Axis, grids: GridStore): void {
  if (!/^[A-Za-z_][^\s,=]*$/.test(name))
    throw invalidCommand(`illegal new name given for axis ${name}`, "A name starts with a letter.");
  if ((grids.axis(name) ?? axis) !== axis) throw improperAxis(`there is already an axis named ${name}`);
}

/** Gives the axis that takes the old one's place. A change that does not apply to it gets a note. */
export function applyAxisChanges(axis: Axis, changes: AxisChanges, grids: GridStore, monitor: Monitor): Axis {
  if (axis === ABSTRACT_AXIS) throw improperAxis("protected axis: ABSTRACT");
  if (changes.name !== undefined) checkName(changes.name, axis, grids);
  if (/\ssince\s/i.test(changes.units ?? ""))
    throw syntaxError("specify SET AXIS/T0 separately from /UNITS", "For example: /UNITS=days/T0=1-JAN-1990");
  const next = grids.replaceAxis(axis, changed(axis, changes));
  if (changes.isDepth && !canBeDepth(next)) monitor.note(`/DEPTH has no effect: ${axis.name} is not a Z axis`);
  return next;
}
