package org.dim3.internal.model.likelihood;

import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Neighbours;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.jspecify.annotations.Nullable;

/** One network as the default model reads it. It holds nothing of the hidden pairs' ties. */
public final class Observations {
    public final Network network;
    public final Slots slots;
    public final Pairs ties;
    /** Of the ties alone. */
    public final Neighbours neighbours;

    /** The most entries that any node has in the neighbours, over all its slots. */
    public final int mostEntries;

    public final Habits habits;
    /** Absent if the weights are ignored, or say nothing. */
    public final @Nullable Strengths strengths;

    public Observations(Network network, boolean weighted, Workers workers) {
        this.network = network;
        slots = network.slots();
        ties = network.ties();
        neighbours = new Neighbours(slots.size(), ties);
        mostEntries = neighbours.mostEntries(slots);
        habits = new Habits(network, neighbours, workers);
        strengths = weighted ? Strengths.of(network, neighbours).orElse(null) : null;
    }
}
