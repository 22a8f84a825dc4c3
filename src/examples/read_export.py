"""Counts the members of each community in the first snapshot, from what dim3 export wrote. Arguments: GRAPHML CSV."""

import sys
from collections import Counter

import igraph
import networkx
import pandas

graphml, table = sys.argv[1:]

graph = networkx.read_graphml(graphml)
sizes = Counter(networkx.get_node_attributes(graph, "dim3_community_1").values())
print("networkx:", *(sizes[community] for community in sorted(sizes)))

# igraph gives NaN for a node that is absent from the snapshot.
graph = igraph.Graph.Read_GraphML(graphml)
sizes = Counter(community for community in graph.vs["dim3_community_1"] if community > 0)
print("igraph:", *(sizes[community] for community in sorted(sizes)))

# Ids are text, and one of them may be "NA".
nodes = pandas.read_csv(table, dtype={"node": str}, keep_default_na=False, na_values=[""])
print("pandas:", *nodes.groupby("dim3_community_1").size())
