package org.dim3.internal.output.narrative;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Layer;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.canvas.Resources;
import org.dim3.internal.output.names.Remarks;

/** A paragraph for a paper's Methods section, which says what this fit really ran, and the works to cite. */
public final class Methods {
    private static final String PAPER = "Fan, Cao and Xu (2015)";

    private final Fit fit;
    private final Network network;
    private final Settings settings;
    private final Run run;

    private Methods(Fit fit) {
        this.fit = fit;
        network = fit.network();
        settings = fit.settings();
        run = fit.run();
    }

    /** The release that is running. */
    public static String version() {
        return Resources.text(Methods.class, "version.txt").strip();
    }

    public static String paragraph(Fit fit) {
        Methods methods = new Methods(fit);
        return Stream.of(methods.data(), methods.model(), methods.sampling(), methods.summaries(), methods.heldOut())
                .filter(sentences -> !sentences.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public static List<String> references() {
        return List.of(
                "Xuhui Fan, Longbing Cao and Richard Yi Da Xu (2015). Dynamic Infinite Mixed-Membership Stochastic"
                        + " Blockmodel. IEEE Transactions on Neural Networks and Learning Systems 26(9), 2072–2085.",
                "DIM3 for Gephi, version " + version() + " (software).");
    }

    private String data() {
        int last = network.snapshotCount() - 1;
        return "We analysed "
                + (network.modeCount() == 2 ? "a two-mode" : network.directed() ? "a directed" : "an undirected")
                + " network of "
                + Figures.count(network.nodeCount(), "node") + " and "
                + Figures.count(network.ties().size(), "tie")
                + (last == 0
                        ? "."
                        : ", counted over " + Figures.count(last + 1, "snapshot")
                                + (settings.window().isEmpty()
                                        ? ""
                                        : " with a window of " + Figures.label(settings.window()))
                                + (Figures.time(network, last).equals(Integer.toString(last + 1))
                                        ? "."
                                        : " from " + Figures.time(network, 0) + " to " + Figures.time(network, last)
                                                + "."))
                + (run.has(Run.Trait.WEIGHTS)
                        ? " Tie weights entered the likelihood."
                        : network.hasWeights() ? " Tie weights were not used." : "");
    }

    private String model() {
        String software = "Communities were estimated with DIM3 for Gephi"
                + (fit.story().isComplete() ? " " + version() : ", in a release before 1.2.0") + ", using ";
        if (run.has(Run.Trait.DESCRIPTIVE)) {
            return software
                    + "modularity maximisation. No blockmodel explained the ties better than chance, so the division is descriptive only.";
        }
        int count = fit.memberships().majorCount();
        return software
                + (settings.sampler() == Sampler.SPARSE ? defaultModel() : paperModel())
                + (settings.communities() > 0
                        ? " The number of communities was fixed at " + settings.communities() + "."
                        : " The number of communities (" + count + ") was inferred from the data.")
                + (count == fit.memberships().communityCount()
                        ? ""
                        : " Connected components too small to model ("
                                + Figures.count(fit.memberships().communityCount() - count) + ") were set aside.");
    }

    private String defaultModel() {
        return "a Bayesian degree-corrected stochastic blockmodel with a Poisson likelihood"
                + (run.structure() == Structure.ROLES
                        ? " and a full matrix of tie rates"
                        : " and assortative tie rates")
                + (network.snapshotCount() > 1
                        ? ", in which each node's community follows a Markov chain through the snapshots"
                        : "")
                + ". Mixed memberships were estimated in a second stage. The model shares the aims of " + PAPER
                + ", and is not itself in that paper." + knowledge();
    }

    /** What the default model took besides the plain ties. */
    private String knowledge() {
        long kinds = network.layers().stream().map(Layer::kind).distinct().count();
        List<String> used = Remarks.usedAttributes(fit);
        Knowledge knowledge = network.knowledge();
        Slots slots = network.slots();
        long fixed = IntStream.range(0, slots.size())
                .filter(slot -> knowledge.fixed(slot) >= 0)
                .map(slots::node)
                .distinct()
                .count();
        return (kinds > 1 ? " The " + kinds + " kinds of tie shared the communities, and each had its own rates." : "")
                + (network.hostileTieCount() > 0
                        ? " Negative ties (" + Figures.count(network.hostileTieCount())
                                + ") were modelled as rarer inside communities than between them."
                        : "")
                + (used.isEmpty() ? "" : " Node attributes (" + Figures.series(used) + ") entered the likelihood.")
                + (fixed == 0 ? "" : " The community of " + Figures.count(fixed, "node") + " was fixed in advance.")
                + (knowledge.earlier().isPresent() ? " The search started from an earlier fit." : "");
    }

    private String paperModel() {
        return "the dynamic infinite mixed-membership stochastic blockmodel of " + PAPER
                + (settings.sampler() == Sampler.MTI
                        ? ", in its mixture time-invariant (MTI) form."
                        : ", in its mixture time-variant (MTV) form, with the "
                                + (settings.sampler() == Sampler.MTV_SLICE ? "slice" : "Gibbs") + " sampler.");
    }

    private String sampling() {
        if (run.has(Run.Trait.DESCRIPTIVE)) {
            return "";
        }
        return "The posterior was sampled by Markov chain Monte Carlo, in " + Figures.count(run.chains(), "chain")
                + " of " + Figures.count(run.sweeps(), "sweep")
                + " (seed " + settings.seed() + ")"
                + (fit.trace().draws() == 0
                        ? ""
                        : ", of which the first " + Figures.count(fit.trace().sweep(0) - 1L)
                                + " were discarded as burn-in")
                + "."
                + (run.chains() > 1
                        ? " The chains agreed on the main community of " + (run.agreement() < 1 ? "at least " : "")
                                + (int) (100 * run.agreement() + 1e-9) + "% of the nodes."
                        : "")
                + (run.stop() == Run.Stop.LIMIT
                        ? " Sampling reached its limit before the memberships had settled."
                        : "");
    }

    private String summaries() {
        if (run.has(Run.Trait.DESCRIPTIVE) || fit.memberships().majorCount() < 2) {
            return "";
        }
        return (settings.sampler() == Sampler.SPARSE
                        ? "A node's main community is its posterior mode."
                        : "Memberships are posterior means.")
                + (network.snapshotCount() > 1 && fit.story().isComplete()
                        ? " Moves between communities and turning points are reported where their probability is at least 0.5, and births, deaths, splits and merges where it is at least 0.8."
                        : "");
    }

    private String heldOut() {
        return fit.predictions()
                .map(held -> Figures.count(held.pairs().size(), "pair") + " of nodes were held out of the fit"
                        + (held.auc().isPresent()
                                ? ", and were predicted with an AUC of " + Figures.decimals(held.auc(), 3) + "."
                                : "."))
                .orElse("");
    }
}
