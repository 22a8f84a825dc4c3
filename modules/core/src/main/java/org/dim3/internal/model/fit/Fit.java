package org.dim3.internal.model.fit;

import java.util.Optional;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Network;

/** Everything that a run found. */
public final class Fit {
    private final Network network;
    private final Settings settings;
    private final Memberships memberships;
    private final Compatibility compatibility;
    private final Story story;
    private final Trace trace;
    private final Run run;
    private final Optional<Predictions> predictions;
    private final TieModel tieModel;

    public Fit(
            Network network,
            Settings settings,
            Memberships memberships,
            Compatibility compatibility,
            Story story,
            Trace trace,
            Run run,
            Optional<Predictions> predictions,
            TieModel tieModel) {
        this.network = network;
        this.settings = settings;
        this.memberships = memberships;
        this.compatibility = compatibility;
        this.story = story;
        this.trace = trace;
        this.run = run;
        this.predictions = predictions;
        this.tieModel = tieModel;
    }

    /** With all its ties, the held-out ones too. */
    public Network network() {
        return network;
    }

    public Settings settings() {
        return settings;
    }

    /** One community means that the network has no structure, unless the settings asked for one. */
    public Memberships memberships() {
        return memberships;
    }

    public Compatibility compatibility() {
        return compatibility;
    }

    public Story story() {
        return story;
    }

    public Trace trace() {
        return trace;
    }

    public Run run() {
        return run;
    }

    /** Present if pairs were held out. */
    public Optional<Predictions> predictions() {
        return predictions;
    }

    public TieModel tieModel() {
        return tieModel;
    }
}
