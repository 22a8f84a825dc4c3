package org.dim3.internal.model.generate;

import java.util.Arrays;
import java.util.Optional;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.numerics.Variates;

/** The paper's four directed synthetic cases: four equal groups of nodes, mixed over three roles. Cost is n^2 T. */
public enum PaperCase {
    CASE1("ties inside roles", new double[][] {{0.95, 0.05, 0}, {0.05, 0.95, 0.05}, {0.05, 0, 0.95}}),
    CASE2("ties inside roles, some between", new double[][] {{0.95, 0.2, 0}, {0.05, 0.95, 0.05}, {0.2, 0, 0.95}}),
    CASE3("ties between roles", new double[][] {{0.05, 0.95, 0}, {0.05, 0.05, 0.95}, {0.95, 0, 0.05}}),
    CASE4("ties between roles, some inside", new double[][] {{0.05, 0.95, 0}, {0.2, 0.05, 0.95}, {0.95, 0, 0.2}});

    /** The size in the paper. */
    public static final int NODES = 20;

    public static final int SNAPSHOTS = 3;

    private static final int ROLES = 3;
    private static final double[][] GROUPS = {{0.8, 0.2, 0}, {0, 0.8, 0.2}, {0.1, 0.05, 0.85}, {0.4, 0.4, 0.2}};

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Only copies leave Generated.
    private final double[][] compatibility;

    PaperCase(String description, double[][] compatibility) {
        this.description = description;
        this.compatibility = compatibility;
    }

    public String description() {
        return description;
    }

    public Generated generate(int nodes, int snapshots, long seed) {
        Generated.requireSize(nodes, snapshots, 0.4 * nodes);
        Variates random = new Variates(seed, name().hashCode());
        double[][] vectors = new double[nodes][];
        Arrays.setAll(vectors, node -> GROUPS[node * GROUPS.length / nodes]);
        NetworkBuilder builder = NetworkBuilder.numbered(nodes, snapshots, true);
        for (int snapshot = 0; snapshot < snapshots; snapshot++) {
            for (int source = 0; source < nodes; source++) {
                builder.addPresence(source, snapshot);
                for (int target = 0; target < nodes; target++) {
                    int sender = random.pick(vectors[source], ROLES, 1);
                    int receiver = random.pick(vectors[target], ROLES, 1);
                    if (source != target && random.uniform() < compatibility[sender][receiver]) {
                        builder.addTie(source, target, snapshot, 1);
                    }
                }
            }
        }
        double[][][] memberships = new double[snapshots][][];
        Arrays.fill(memberships, vectors);
        return new Generated(builder.build(), ROLES, memberships, Optional.of(compatibility));
    }
}
