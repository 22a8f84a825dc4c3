package org.dim3.internal.model.start;

import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Memory;

/** Contacts summed by the rate that they depend on. */
final class CellCounts {
    final boolean roles;
    final int labels;

    /** For roles indexed [from][to]. For communities it has a row for the labels and one for the snapshots. */
    final double[][] seen;

    CellCounts(Structure structure, int labels, int snapshots) {
        Memory.require(64L * labels * (labels + snapshots), "Comparing divisions");
        this.labels = labels;
        roles = structure == Structure.ROLES;
        seen = roles ? new double[labels][labels] : new double[][] {new double[labels], new double[snapshots]};
    }

    void add(int snapshot, int from, int to, double contacts) {
        if (roles) {
            seen[from][to] += contacts;
        } else {
            seen[from == to ? 0 : 1][from == to ? from : snapshot] += contacts;
        }
    }
}
