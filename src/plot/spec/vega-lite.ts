// The parts of Vega-Lite's own types that a figure is built from. The library itself loads only to render one.
import type * as axis from "vega-lite/build/src/axis.js";
import type * as channel from "vega-lite/build/src/channeldef.js";
import type * as encoding from "vega-lite/build/src/encoding.js";
import type * as expression from "vega-lite/build/src/expr.js";
import type * as mark from "vega-lite/build/src/mark.js";
import type * as parameter from "vega-lite/build/src/parameter.js";
import type * as selection from "vega-lite/build/src/selection.js";
import type * as spec from "vega-lite/build/src/spec/index.js";
import type * as transform from "vega-lite/build/src/transform.js";

export type TopLevelSpec = spec.TopLevelSpec;
export type ExprRef = expression.ExprRef;
export type AxisGuide = axis.Axis<ExprRef>;
export type VariableParameter = parameter.VariableParameter;
export type SelectionParameter = selection.SelectionParameter;
export type CalculateTransform = transform.CalculateTransform;
export type PositionEncoding = channel.PositionFieldDef<string>;
export type MarkEncoding = encoding.Encoding<string>;
export type MarkDefinition = mark.MarkDef<mark.Mark, ExprRef>;
/** A mark's properties, but for its type. */
export type MarkLook = Omit<MarkDefinition, "type">;

/** One layer of a view, with its own data. */
export interface MarkSpec extends spec.GenericUnitSpec<MarkEncoding, MarkDefinition> {
  readonly data: { readonly values: object[] };
  readonly encoding: MarkEncoding;
}

type ViewWith<Key extends string> = Extract<spec.NonNormalizedSpec, Record<Key, unknown>>;

/** A view that can stand at the top of a specification, or inside another. */
export type ViewSpec =
  (ViewWith<"mark"> & Pick<MarkSpec, "data">) | ViewWith<"layer"> | ViewWith<"hconcat"> | ViewWith<"vconcat">;
