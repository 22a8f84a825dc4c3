"""Divides a network with igraph, leidenalg or graph-tool.

Arguments: a file of "source target snapshot" rows numbered from 0, the numbers of nodes and snapshots,
"directed" or "undirected", and "graph-tool", "infomap", "leiden" or the coupling for multislice Leiden.
Prints the seconds that the method took, then one row of node labels for each snapshot.
"""

import random
import sys
import time

import numpy


def multislice(ties, nodes, snapshots, coupling):
    import igraph
    import leidenalg

    began = time.perf_counter()
    slices = []
    for snapshot in range(snapshots):
        graph = igraph.Graph(nodes, ties[ties[:, 2] == snapshot, :2].tolist())
        graph.vs["id"] = range(nodes)
        slices.append(graph)
    labels, _ = leidenalg.find_partition_temporal(
        slices, leidenalg.RBConfigurationVertexPartition, interslice_weight=coupling, seed=1
    )
    return time.perf_counter() - began, labels


def summed_leiden(ties, nodes, snapshots):
    import igraph

    began = time.perf_counter()
    summed = igraph.Graph(nodes, ties[:, :2].tolist())
    labels = summed.community_leiden(objective_function="modularity").membership
    return time.perf_counter() - began, [labels] * snapshots


def summed_infomap(ties, nodes, snapshots):
    import igraph

    random.seed(1)
    began = time.perf_counter()
    summed = igraph.Graph(nodes, ties[:, :2].tolist())
    summed.es["weight"] = 1
    labels = summed.simplify(combine_edges=sum).community_infomap(edge_weights="weight", trials=1).membership
    return time.perf_counter() - began, [labels] * snapshots


def blockmodel(ties, nodes, snapshots, directed):
    import graph_tool.inference

    graph_tool.seed_rng(1)
    began = time.perf_counter()
    summed = graph_tool.Graph(directed=directed)
    summed.add_vertex(nodes)
    summed.add_edge_list(ties[:, :2])
    blocks = graph_tool.inference.minimize_blockmodel_dl(summed).get_blocks().a
    return time.perf_counter() - began, [blocks] * snapshots


def main(path, nodes, snapshots, direction, method):
    network = numpy.loadtxt(path, dtype=int, ndmin=2), int(nodes), int(snapshots)
    if method == "graph-tool":
        seconds, labels = blockmodel(*network, direction == "directed")
    elif method == "infomap":
        seconds, labels = summed_infomap(*network)
    elif method == "leiden":
        seconds, labels = summed_leiden(*network)
    else:
        seconds, labels = multislice(*network, float(method))
    print(seconds)
    for row in labels:
        print(*row)


main(*sys.argv[1:])
