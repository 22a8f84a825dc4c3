package org.dim3.internal.model.run;

import org.dim3.core.InputException;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Components;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.predict.HoldOut;

/** The one path from a network to a fit, for Gephi, the Toolkit and the command line. */
public final class Fitter {

    private final Network network;
    private final Network observed;
    private final Settings settings;
    private final Progress progress;
    private final Family family;

    private Fitter(Network network, Network observed, Settings settings, Progress progress) {
        this.network = network;
        this.observed = observed;
        this.settings = settings;
        this.progress = progress;
        family = Family.of(observed, settings);
    }

    /** Holds out pairs at random if the settings ask for it. */
    public static Fit fit(Network read, Settings settings, Progress progress) {
        Network network = new Components(read).withModes(settings.modes());
        Network observed =
                settings.holdOut() > 0 ? HoldOut.atRandom(network, settings.holdOut(), settings.seed()) : network;
        return new Fitter(network, observed, settings, progress).run();
    }

    /** Holds out exactly these pairs of slots. */
    public static Fit fit(
            Network read, Settings settings, int[] hiddenSources, int[] hiddenTargets, Progress progress) {
        Network network = new Components(read).withModes(settings.modes());
        return new Fitter(network, network.hiding(hiddenSources, hiddenTargets), settings, progress).run();
    }

    private Fit run() {
        validate();
        Effort effort = new Effort(observed, settings, family);
        effort.requireFits();
        try (Workers workers = new Workers(settings.threads(), progress)) {
            progress.report("Finding a start", 0);
            Fit fit = family.fit(network, effort, workers, progress);
            workers.checkCancelled();
            progress.report("Finishing", 1);
            return fit;
        }
    }

    private void validate() {
        if (network.nodeCount() == 0) {
            throw new InputException("The network has no nodes.");
        }
        if (observed.ties().size() == 0) {
            throw new InputException(
                    network.ties().size() > 0
                            ? "Every tie is held out, so there is nothing to fit."
                            : network.hostileTieCount() > 0
                                    ? "Every tie is hostile. DIM3 needs some friendly ties to find communities."
                                    : "The network has no ties between different nodes, so there are no communities to find.");
        }
        if (settings.communities() > network.nodeCount()) {
            throw new InputException("The network has " + network.nodeCount() + " nodes, too few for "
                    + settings.communities() + " communities.");
        }
    }
}
