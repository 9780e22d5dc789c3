// The faces of a mesh, by the UGRID convention. Part of a mesh is written as a mesh of its own, numbered afresh.
import type { DraftDimension } from "../datasets/write/draft.js";
import { keyOf } from "../evaluate/plan.js";
import type { Faces } from "../place/faces.js";
import { FacePlace, NodePlace } from "../place/unstructured.js";
import { ANGLES, gathered, type SavedCells } from "./cells.js";
import { saveCompanion, type Texts, wholeContent } from "./companions.js";
import type { SaveJob } from "./job.js";

const NO_NODE = -1;

/** Some faces of a mesh, and the nodes that are kept with them. */
interface MeshPart {
  readonly faces: readonly number[];
  readonly nodes: readonly number[];
}

function partWithNodes(faces: Faces, nodes: readonly number[]): MeshPart {
  const kept = new Set(nodes);
  const all = Array.from({ length: faces.count }, (_, face) => face);
  return { nodes, faces: all.filter((face) => faces.nodesOf(face).every((node) => kept.has(node))) };
}

function partWithFaces(faces: Faces, chosen: readonly number[]): MeshPart {
  const nodes = new Set(chosen.flatMap((face) => faces.nodesOf(face)));
  return { faces: chosen, nodes: [...nodes].sort((a, b) => a - b) };
}

function tableOf(faces: Faces, part: MeshPart): Float64Array {
  const renumbered = new Int32Array(faces.nodes.lons.length);
  part.nodes.forEach((node, n) => (renumbered[node] = n));
  const table = new Float64Array(part.faces.length * faces.width).fill(NO_NODE);
  part.faces.forEach((face, n) =>
    table.set(
      faces.nodesOf(face).map((node) => renumbered[node]),
      n * faces.width,
    ),
  );
  return table;
}

/** `coordinates` names those of the cells, which lie along `dimension`. Gives the attributes of a variable on them. */
export function saveMesh(cells: SavedCells, dimension: DraftDimension, coordinates: string, job: SaveJob): Texts {
  const { draft, monitor } = job;
  const place = cells.horizontal.place();
  if (!(place instanceof NodePlace || place instanceof FacePlace)) return {};
  const { faces } = place;
  const onNodes = place instanceof NodePlace;
  const part = (onNodes ? partWithNodes : partWithFaces)(faces, [...cells.numbers]);
  if (part.faces.length === 0) return {};
  if (dimension.size !== cells.numbers.length) {
    monitor.note("The faces of the mesh are left out, as the data fill only part of their dimension in the file");
    return {};
  }

  const key = keyOf(cells.horizontal.key, dimension.name);
  const other = onNodes
    ? draft.plainDimension("mesh_face", part.faces.length)
    : draft.plainDimension("mesh_node", part.nodes.length);
  const faceDimension = onNodes ? other : dimension;
  const saveNodes = ({ standard_name, units, short, of }: (typeof ANGLES)[number]): string => {
    const content = wholeContent(keyOf(of, key), [other], gathered(faces.nodes[of], part.nodes));
    return saveCompanion({ name: `mesh_node_${short}`, content, texts: { standard_name, units } }, job);
  };
  const corners = draft.plainDimension("vertices", faces.width);
  const table = saveCompanion(
    {
      name: "mesh_face_nodes",
      type: "int",
      content: wholeContent(keyOf("faces", key), [faceDimension, corners], tableOf(faces, part)),
      texts: { cf_role: "face_node_connectivity", long_name: "the nodes of each face" },
      numbers: [
        { name: "start_index", type: "int", value: [0] },
        { name: "_FillValue", type: "int", value: [NO_NODE] },
      ],
    },
    job,
  );
  const texts = {
    cf_role: "mesh_topology",
    node_coordinates: onNodes ? coordinates : ANGLES.map(saveNodes).join(" "),
    face_coordinates: onNodes ? undefined : coordinates,
    face_node_connectivity: table,
    face_dimension: faceDimension.name,
  };
  const content = wholeContent(keyOf("mesh", key), [], Float64Array.of(0));
  const numbers = [{ name: "topology_dimension", type: "int" as const, value: [2] }];
  return {
    mesh: saveCompanion({ name: "mesh", type: "int", content, texts, numbers }, job),
    location: onNodes ? "node" : "face",
  };
}
