// What would it cost to lose each lane? Every closure is an edit of the one network, and a thread on each core solves them.
import { solveScenarios } from "@millrace/scenarios";
import { laneName, readLanes } from "./files.js";

const network = readLanes();
const closures = Array.from(network.graph.arcs(), (lane) => ({
  name: `Without ${laneName(network, lane)}`,
  edits: [{ arc: lane, lower: 0, capacity: 0 }],
}));

for await (const result of solveScenarios(network, [{ name: "All lanes open", edits: [] }, ...closures])) {
  console.log(`${result.name}: ${result.status === "optimal" ? `total cost ${result.objective}` : result.status}`);
}
