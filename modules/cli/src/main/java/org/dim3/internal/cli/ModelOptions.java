package org.dim3.internal.cli;

import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Level;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the model and how it is sampled. */
final class ModelOptions {
    private static final Settings DEFAULTS = Settings.defaults();

    @Option(
            names = "--sampler",
            paramLabel = "NAME",
            completionCandidates = Samplers.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: sparse, which suits any size."
                    + " The others are the paper's, and visit every pair.")
    private Sampler sampler = DEFAULTS.sampler();

    @Option(
            names = "--communities",
            paramLabel = "K",
            description = "Fix the number of communities. Default: inferred.")
    private int communities = DEFAULTS.communities();

    @Option(
            names = "--structure",
            paramLabel = "KIND",
            completionCandidates = Structures.class,
            description = "The kind of groups to look for: ${COMPLETION-CANDIDATES}.")
    private Structure structure = DEFAULTS.structure();

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            completionCandidates = Levels.class,
            description = "How finely to divide the network: ${COMPLETION-CANDIDATES}.")
    private Level level = DEFAULTS.level();

    @Option(names = "--weights-as-counts", description = "Read weights as numbers of contacts (sparse sampler).")
    private boolean weightsAsCounts = DEFAULTS.weightsAsCounts();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "One seed gives one result on any number of threads. Default: ${DEFAULT-VALUE}.")
    private long seed = DEFAULTS.seed();

    @Option(names = "--chains", paramLabel = "N", description = "Number of chains. Default: by the network's size.")
    private int chains = DEFAULTS.chains();

    @Option(
            names = "--sweeps",
            paramLabel = "N",
            description = "Sweeps of each chain; the first half is discarded. Default: until the result settles.")
    private int sweeps = DEFAULTS.sweeps();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one on each core.")
    private int threads = DEFAULTS.threads();

    @Option(
            names = "--gamma",
            paramLabel = "X|A,B",
            description = "How readily new communities appear: fixed at X, or sampled under Gamma(A,B).")
    private Hyperparameter gamma = DEFAULTS.gamma();

    @Option(
            names = "--concentration",
            paramLabel = "X|A,B",
            description = "How mixed memberships are, alpha+kappa: fixed at X, or sampled under Gamma(A,B).")
    private Hyperparameter concentration = DEFAULTS.concentration();

    @Option(
            names = "--stickiness",
            paramLabel = "X|A,B",
            description = "How much memberships persist, kappa/(alpha+kappa): fixed at X, or sampled under Beta(A,B).")
    private Hyperparameter stickiness = DEFAULTS.stickiness();

    @Option(
            names = "--lambda",
            paramLabel = "A,B",
            description = "The Beta prior on compatibilities in the paper's samplers. Default: density,1-density.")
    private @Nullable Hyperparameter lambda;

    Settings applyTo(Settings settings) {
        Settings chosen = settings.withSampler(sampler)
                .withCommunities(communities)
                .withStructure(structure)
                .withLevel(level)
                .withWeightsAsCounts(weightsAsCounts)
                .withSeed(seed)
                .withChains(chains)
                .withSweeps(sweeps)
                .withThreads(threads)
                .withGamma(gamma)
                .withConcentration(concentration)
                .withStickiness(stickiness);
        if (lambda == null) {
            return chosen;
        }
        if (lambda.isFixed()) {
            throw new InputException("--lambda takes two numbers with a comma between them, such as 0.1,0.9.");
        }
        return chosen.withLambda1(lambda.first()).withLambda2(lambda.second());
    }

    static final class Samplers extends Converters.Choices {
        Samplers() {
            super(Sampler.values());
        }
    }

    static final class Structures extends Converters.Choices {
        Structures() {
            super(Structure.values());
        }
    }

    static final class Levels extends Converters.Choices {
        Levels() {
            super(Level.values());
        }
    }
}
