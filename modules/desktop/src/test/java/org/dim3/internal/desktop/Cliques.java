package org.dim3.internal.desktop;

import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** A real workspace with two cliques of eight over three years. Node 0 changes sides in the last. */
public final class Cliques {
    public static final int NODES = 16;
    public static final String MOVERS_LABEL = "<html><i>Mover";

    public final Workspace workspace = projects().openNewWorkspace();
    public final GraphModel model =
            Lookup.getDefault().lookup(GraphController.class).getGraphModel(workspace);

    public Cliques() {
        Graph graph = model.getGraph();
        model.getEdgeTable().addColumn("year", Integer.class);
        for (int id = 0; id < NODES; id++) {
            graph.addNode(model.factory().newNode(Integer.toString(id)));
        }
        node(0).setLabel(MOVERS_LABEL);
        for (int year = 2001; year <= 2003; year++) {
            for (int first = 0; first < NODES; first++) {
                for (int second = first + 1; second < NODES; second++) {
                    if ((first == 0 && year == 2003 ? 1 : first / 8) == second / 8) {
                        tie(first, second, year);
                    }
                }
            }
        }
    }

    public static ProjectController projects() {
        return Lookup.getDefault().lookup(ProjectController.class);
    }

    public Edge tie(int first, int second, int year) {
        Edge edge = model.factory().newEdge(node(first), node(second), false);
        edge.setAttribute("year", year);
        model.getGraph().addEdge(edge);
        return edge;
    }

    public Node node(int id) {
        return model.getGraph().getNode(Integer.toString(id));
    }
}
