import { syntaxError } from "../../diagnostics/errors.js";
import {
  assignAttribute,
  copyAttributes,
  putAttribute,
  removeAttribute,
  setAllOutput,
} from "../../evaluate/attribute-changes.js";
import { attributeNamed, attributesOf, holderName, unknownAttribute } from "../../evaluate/attribute-holder.js";
import { attributeValueOf } from "../../evaluate/attribute-value.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Scope } from "../../evaluate/scope.js";
import type { Attribute } from "../../grid/attributes.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseAssignment, parseExpression } from "../../language/parse.js";
import type { Command } from "../command.js";
import { contextOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { type AttributeTarget, targetOf } from "./attribute-target.js";
import { converted } from "./attribute-value.js";

const DATASET = "The data set of the variable, by name or number";
const TYPE = "STRING, BYTE, SHORT, INT, FLOAT or DOUBLE";
const QUIET = "Do not note that an attribute has changed";
const OUTPUT_CHOICES: Readonly<Record<string, boolean | undefined>> = { ALL: true, NONE: false, DEFAULT: undefined };

function nameOf({ holder, attribute }: AttributeTarget): NonNullable<AttributeTarget["attribute"]> {
  if (!attribute) throw syntaxError(`an attribute is needed here, as in ${holderName(holder)}.units`);
  return attribute;
}

function existing(target: AttributeTarget, scope: Scope): Attribute {
  const attribute = attributeNamed(attributesOf(target.holder, scope), nameOf(target));
  if (!attribute) throw unknownAttribute(target.holder, nameOf(target).name, scope);
  return attribute;
}

/** Scripts set and cancel /OUTPUT on attributes that only some of their files have, so that is no error. */
function hasNothingToFlag(target: AttributeTarget, call: Invocation, scope: Scope): boolean {
  const wanted = nameOf(target);
  if (!call.has("OUTPUT") || attributeNamed(attributesOf(target.holder, scope), wanted)) return false;
  scope.monitor.note(`${holderName(target.holder)} has no attribute ${wanted.name}`);
  return true;
}

function assign(
  target: AttributeTarget,
  expression: string,
  call: Invocation,
  scope: Scope & Pick<Workspace, "modes">,
): void {
  const { holder } = target;
  const old = attributeNamed(attributesOf(holder, scope), nameOf(target));
  const name = old?.name ?? nameOf(target).name;
  // A new attribute is written without /OUTPUT too, unless it is global.
  const byDefault = old ? old.output : holder.kind !== "global";
  const plan = resolveExpression(parseExpression(expression), contextOf(call, scope), scope);
  const value = converted(attributeValueOf(plan, scope.monitor), call);
  const attribute = { name, ...value, output: call.has("OUTPUT") || byDefault };
  if (old && !call.has("QUIET")) scope.monitor.note(`Changing the value of attribute ${holderName(holder)}.${name}`);
  assignAttribute(holder, attribute, scope);
}

function outputOf(choice: string): boolean | undefined {
  const name = expandAbbreviation(choice, Object.keys(OUTPUT_CHOICES));
  if (name === undefined) throw syntaxError(`/OUTPUT=${choice}`, "It may be ALL, NONE or DEFAULT.");
  return OUTPUT_CHOICES[name];
}

const DEFINE_ATTRIBUTE: Command = {
  name: "DEFINE ATTRIBUTE",
  usage: "variable.name = expression",
  summary: "Gives a variable, an (axis) or the data set (..name) an attribute for this session. No file is changed",
  example: 'USE coads_climatology; DEFINE ATTRIBUTE/OUTPUT sst.comment = "Ship reports"',
  qualifiers: { DATASET, TYPE, OUTPUT: "SAVE writes it", QUIET },
  run(call, workspace) {
    const assignment = parseAssignment(call.argument);
    if (!assignment?.value) throw syntaxError(`${call.argument} = ???`, `For example: ${DEFINE_ATTRIBUTE.example}`);
    assign(targetOf(assignment.name, call, workspace), assignment.value, call, workspace);
  },
};

const SET_ATTRIBUTE: Command = {
  name: "SET ATTRIBUTE",
  usage: "variable.name [= expression]",
  summary: "Changes an attribute's value or type, or whether SAVE writes it",
  example: 'USE coads_climatology; SET ATTRIBUTE sst.units = "degC"; SET ATTRIBUTE/OUTPUT=all sst',
  qualifiers: {
    TYPE,
    DATASET,
    OUTPUT: "SAVE writes it. With =ALL, =NONE or =DEFAULT, which of a variable's attributes SAVE writes",
    LIKE: "Replace all of a variable's attributes with those of this one",
    QUIET,
  },
  run(call, workspace) {
    const assignment = parseAssignment(call.argument);
    const target = targetOf(assignment?.name ?? call.argument, call, workspace);
    const [model, choice] = [call.value("LIKE"), call.text("OUTPUT")];
    if (model !== undefined) copyAttributes(targetOf(model, call, workspace).holder, target.holder, workspace);
    if (choice !== undefined) setAllOutput(target.holder, outputOf(choice), workspace);
    if (!target.attribute && !assignment && (model !== undefined || choice !== undefined)) return;

    if (!assignment && hasNothingToFlag(target, call, workspace)) return;
    const old = existing(target, workspace);
    if (assignment) assign(target, assignment.value, call, workspace);
    else if (call.qualifierNames.length === 0) throw syntaxError(`${call.argument} = ???`);
    else if (choice === undefined) {
      const changed = { ...old, ...converted(old, call), output: call.has("OUTPUT") || old.output };
      putAttribute(target.holder, changed, workspace.grids);
    }
  },
};

const CANCEL_ATTRIBUTE: Command = {
  name: "CANCEL ATTRIBUTE",
  usage: "variable.name",
  summary: "Removes an attribute for this session, or keeps SAVE from writing it",
  example: "USE coads_climatology; CANCEL ATTRIBUTE sst.history",
  qualifiers: { OUTPUT: "Keep it, but SAVE does not write it", DATASET },
  run(call, workspace) {
    const target = targetOf(call.argument, call, workspace);
    const { holder } = target;
    if (hasNothingToFlag(target, call, workspace)) return;
    const old = existing(target, workspace);
    if (call.has("OUTPUT")) putAttribute(holder, { ...old, output: false }, workspace.grids);
    else removeAttribute(holder, old, workspace);
  },
};

export const ATTRIBUTE_COMMANDS: readonly Command[] = [DEFINE_ATTRIBUTE, SET_ATTRIBUTE, CANCEL_ATTRIBUTE];
