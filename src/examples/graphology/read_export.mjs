// Counts the members of each community in the first snapshot, from what dim3 export wrote. Argument: GRAPHML.
import { readFileSync } from "node:fs";
import Graph from "graphology";
import graphml from "graphology-graphml";

const graph = graphml.parse(Graph, readFileSync(process.argv[2], "utf8"));
const sizes = [];
graph.forEachNode((node, { dim3_community_1: community }) => {
  if (community) sizes[community] = (sizes[community] ?? 0) + 1;
});
console.log("graphology:", sizes.filter(Boolean).join(" "));
