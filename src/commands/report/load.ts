import { checkBounded, forEachChunk } from "../../evaluate/load.js";
import { slabOf } from "../../grid/extent.js";
import type { Command } from "../command.js";
import { CONTEXT_QUALIFIERS, PLACE_QUALIFIERS, plansOf } from "../context.js";

export const LOAD: Command = {
  name: "LOAD",
  usage: "expression, ...",
  summary: "Computes expressions now and prints nothing. Their costly parts stay in the cache while it has room",
  example: "USE coads_climatology; LOAD sst[L=@AVE]",
  qualifiers: {
    ...CONTEXT_QUALIFIERS,
    TEMPORARY: "Results may be dropped to make room, which is always so here",
    PERMANENT: "Accepted with a note: a result that was dropped is computed again",
    ...PLACE_QUALIFIERS,
  },
  run(call, workspace) {
    const { monitor } = workspace;
    if (call.has("PERMANENT")) monitor.note("/PERMANENT has no effect: results stay in the cache while it has room");
    for (const plan of plansOf(call, workspace)) {
      checkBounded(plan.extents);
      forEachChunk(plan, slabOf(plan.extents), monitor, () => {});
      const { definition } = plan.provenance;
      if (definition) definition.loadedOn = plan.extents.flatMap((extent) => extent?.axis.name ?? []);
    }
  },
};
