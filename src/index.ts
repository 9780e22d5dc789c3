export type { Completion, Completions, Inspection } from "./assist/answers.js";
export type { Completeness } from "./language/completeness.js";
export type * from "./report/outputs.js";
export { type Outcome, Session, type SessionOptions } from "./session/session.js";
export type {
  Argument,
  Computation,
  ElementwiseFunction,
  FieldFunction,
  FunctionDeclaration,
  Parameter,
  ResultAxis,
} from "./functions/declaration.js";
export * as toolkit from "./functions/toolkit.js";
export type { Field, NumberField, StringField } from "./grid/field.js";
