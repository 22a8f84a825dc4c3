package org.dim3.internal.model.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.dim3.internal.model.dynamic.Labels;
import org.dim3.internal.model.dynamic.Model;
import org.dim3.internal.model.dynamic.State;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.search.Division;

/** Samples one chain from each division, and keeps its draws of the labels. */
public final class Chains {
    public static final List<String> TRACED =
            List.of("communities", "deviance", "logLikelihood", "gamma", "concentration", "stickiness", "survival");

    /** All chains together store up to so many draws of the labels. */
    private static final int MOST_STORED = 200;
    /** The log likelihood may drift by so many deviations between the halves of a run, or so much for each tie. */
    private static final double DRIFT_IN_DEVIATIONS = 2;

    private static final double DRIFT_PER_TIE = 0.01;
    private static final int FIRST_STREAM = 100;

    private final State[] states;
    private final List<Division> starts;
    private final Workers workers;

    /** A description has no posterior. Each of its draws is one sweep away from it, and shows who is loosely held. */
    private final boolean anchored;

    /** With one community, only the parameters are drawn. */
    private final boolean moving;

    private final List<List<int[]>> draws = new ArrayList<>();
    private int[] tracedSweeps = new int[0];
    private double[][] likelihoods = new double[0][];
    private double[][] sizes = likelihoods;
    private int sweeps;

    /** The sweeps are counted on from those that the search made. */
    public Chains(List<Division> divisions, boolean descriptive, int sweepsSoFar, Workers workers) {
        starts = divisions;
        anchored = descriptive;
        moving = divisions.get(0).communities() > 1;
        this.workers = workers;
        sweeps = sweepsSoFar;
        states = new State[divisions.size()];
        workers.forEach(states.length, chain -> {
            Model model = divisions.get(chain).model;
            Variates random = new Variates(model.settings.seed(), FIRST_STREAM + chain);
            states[chain] = new State(model, divisions.get(chain).paths, random, workers);
        });
    }

    /** Fits the priors, and discards the draws. */
    public void burnIn(int count, Runnable afterSweep) {
        workers.forEach(states.length, chain -> {
            for (int sweep = 0; moving && !anchored && sweep < count; sweep++) {
                states[chain].warm();
                afterSweep.run();
            }
        });
        sweeps += count;
    }

    /** Replaces the kept draws by those of so many more sweeps. */
    public void keep(int count, int traceThinning, Runnable afterSweep) {
        int thinning = (count * states.length + MOST_STORED - 1) / MOST_STORED;
        int done = sweeps;
        tracedSweeps = IntStream.rangeClosed(1, count)
                .filter(sweep -> (count - sweep) % traceThinning == 0)
                .map(sweep -> done + sweep)
                .toArray();
        likelihoods = new double[states.length][tracedSweeps.length];
        sizes = new double[states.length][tracedSweeps.length];
        draws.clear();
        Arrays.stream(states).forEach(state -> draws.add(new ArrayList<>()));
        workers.forEach(states.length, chain -> {
            State state = states[chain];
            for (int left = count - 1, traced = 0; left >= 0; left--) {
                if (anchored) {
                    state.relabel(starts.get(chain).paths.labels.clone());
                }
                state.sample(moving);
                if (left % thinning == 0) {
                    draws.get(chain).add(state.paths().labels.clone());
                }
                if (left % traceThinning == 0) {
                    likelihoods[chain][traced] =
                            state.logLikelihood() + state.model().logLikelihoodWithoutGroups();
                    sizes[chain][traced++] = Labels.distinct(state.paths().labels);
                }
                afterSweep.run();
            }
        });
        sweeps += count;
    }

    /** Whether the kept sweeps still climbed. Drift is the same in every chain, so more chains do not excuse it. */
    public boolean climbed() {
        int half = tracedSweeps.length / 2;
        double rise = 0;
        double variance = 0;
        for (double[] series : likelihoods) {
            rise += (StatUtils.mean(series, half, half) - StatUtils.mean(series, 0, half)) / likelihoods.length;
            variance += StatUtils.variance(series, half, half) / likelihoods.length;
        }
        return rise > Math.max(DRIFT_IN_DEVIATIONS * Math.sqrt(variance), DRIFT_PER_TIE * states[0].model().ties.total);
    }

    public int sweeps() {
        return sweeps;
    }

    /** The first chain's. It started from the best division. */
    public State best() {
        return states[0];
    }

    public Votes votes() {
        return new Votes(
                Arrays.stream(states).map(State::paths).collect(Collectors.toList()),
                draws,
                best().model().fixed,
                workers);
    }

    /** Takes the two traced quantities that are fitted once for all chains. */
    public Trace trace(double concentration, double survival) {
        double[][][] values = new double[states.length][][];
        for (int chain = 0; chain < states.length; chain++) {
            values[chain] = new double[][] {
                sizes[chain],
                Arrays.stream(likelihoods[chain]).map(value -> -2 * value).toArray(),
                likelihoods[chain],
                constant(states[0].gamma()),
                constant(concentration),
                constant(1 - states[0].switchRate()),
                constant(survival)
            };
        }
        return new Trace(TRACED, tracedSweeps, values);
    }

    private double[] constant(double value) {
        double[] series = new double[tracedSweeps.length];
        Arrays.fill(series, value);
        return series;
    }
}
