// The faces of a mesh, as UGRID, FVCOM, ADCIRC and FESOM store them.
import type { Dataset } from "../../datasets/dataset.js";
import { FerretError } from "../../diagnostics/errors.js";
import { numberAttribute, textAttribute } from "../../grid/attributes.js";
import type { Axes, Axis } from "../../grid/axis.js";
import { Faces } from "../../place/faces.js";
import { load } from "../load.js";
import type { Plan } from "../plan.js";
import type { Environment } from "../scope.js";
import { angleOf, axesOf, fileVariable, fileVariables, inDegrees, pairAmong } from "./file-coordinates.js";

/** The tables of nodes that files have with no mesh variable to name them. */
const TABLE_NAMES = /^(nv|element|elements|elem|face_nodes|triag_nodes|tri|triangles)$/i;
const MOST_CORNERS = 12;

export interface FileMesh {
  /** The nodes of each face. */
  readonly table: Plan;
  readonly nodes: readonly [Plan, Plan];
  readonly nodeAxis: Axis;
  readonly faceAxis: Axis;
}

function presentAxes(plan: Plan): Axis[] {
  return axesOf(plan).filter((axis) => axis !== undefined);
}

function meshOf(
  table: Plan | undefined,
  named: readonly Plan[],
  faceName: string | undefined,
  dataset: Dataset,
  env: Environment,
): FileMesh[] {
  const axes = table ? presentAxes(table) : [];
  if (!table || axes.length !== 2) return [];
  const byName = axes.find(({ name }) => name.toUpperCase() === faceName?.toUpperCase());
  // CF's order has the corners fastest. FVCOM's is the other, and has three.
  const isFvcom = table.provenance.name.toLowerCase() === "nv" || axes[0].size > MOST_CORNERS || axes[0].size < 3;
  const faceAxis = byName ?? (isFvcom && axes[1].size <= MOST_CORNERS ? axes[0] : axes[1]);
  const isOfNodes = (plan: Plan): boolean =>
    presentAxes(plan).length === 1 && presentAxes(plan)[0].name !== faceAxis.name;
  const nodes =
    pairAmong(named) ??
    pairAmong(
      fileVariables(dataset, env, () => true)
        .filter(angleOf)
        .filter(isOfNodes),
    );
  return nodes ? [{ table, nodes, nodeAxis: presentAxes(nodes[0])[0], faceAxis }] : [];
}

export function meshesIn(dataset: Dataset | undefined, env: Environment): FileMesh[] {
  if (!dataset) return [];
  const declared = dataset.variables.flatMap(({ attributes }) => {
    const table = fileVariable(dataset, textAttribute(attributes, "face_node_connectivity")?.trim(), env);
    const names = textAttribute(attributes, "node_coordinates")?.match(/\S+/g) ?? [];
    const nodes = names.flatMap((name) => fileVariable(dataset, name, env) ?? []);
    return meshOf(table, nodes, textAttribute(attributes, "face_dimension"), dataset, env);
  });
  if (declared.length > 0) return declared;
  const tables = fileVariables(dataset, env, ({ name }) => TABLE_NAMES.test(name));
  return tables.flatMap((table) => meshOf(table, [], undefined, dataset, env));
}

/** The direction in which some axes have one of a mesh's. Another file's may have another name. */
export function directionOn(axes: Axes, wanted: Axis, byName: boolean): number {
  return axes.findIndex((axis) => axis?.size === wanted.size && (!byName || axis.name === wanted.name));
}

export function readFaces({ table, nodes, faceAxis, nodeAxis }: FileMesh, env: Environment): Faces {
  const { monitor } = env.scope;
  const [lons, lats] = nodes.map((plan) => load(inDegrees(plan, env), monitor).values as Float64Array);
  const values = load(table, monitor).values as Float64Array;
  const [count, width] = [faceAxis.size, values.length / faceAxis.size];
  const isFaceFastest = presentAxes(table)[0] === faceAxis;
  const given = numberAttribute(table.provenance.variable?.attributes ?? [], "start_index");
  const start = given ?? (values.includes(0) && !values.includes(nodeAxis.size) ? 0 : 1);
  const connectivity = new Int32Array(values.length);
  for (let face = 0; face < count; face++) {
    for (let corner = 0; corner < width; corner++) {
      const node = values[isFaceFastest ? corner * count + face : face * width + corner] - start;
      if (node >= nodeAxis.size || (corner < 3 && !(node >= 0))) {
        throw new FerretError(
          `inconsistent mesh: ${table.provenance.name} gives face ${face + 1} the node ${node + start}`,
          {
            details: [`The nodes are numbered ${start} to ${start + nodeAxis.size - 1}, and a face needs three.`],
          },
        );
      }
      connectivity[face * width + corner] = node >= 0 ? node : -1;
    }
  }
  return new Faces({ lons, lats }, connectivity, width);
}
