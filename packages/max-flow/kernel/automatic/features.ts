// What src/choice/automatic.ts chooses by.

import { graph, nodes } from "../common/residual-graph";
import { backward, forward } from "../incremental-bfs/forests";

/** The number of nodes that have an excess or a deficit. */
export function unbalancedCount(): i32 {
  let count = 0;
  for (let node = 0; node < graph.nodeCount; node++) count += <i32>(nodes[node].balance !== 0);
  return count;
}

/** How many levels incremental breadth-first search has begun. */
export function levelCount(): i32 {
  return forward.depth + backward.depth;
}
