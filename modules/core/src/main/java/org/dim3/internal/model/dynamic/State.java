package org.dim3.internal.model.dynamic;

import java.util.List;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.numerics.Variates;

/** One chain's paths and parameters, with their score. */
public final class State {
    private final Model model;
    private final Variates random;
    private final Workers workers;
    private final PathPrior prior;
    private final List<Term> terms;
    private Paths paths;
    private PathStep step;

    /** Takes over the labels, and fits the parameters to them. */
    public State(Model model, int[] labels, Variates random, Workers workers) {
        this(
                model,
                random,
                workers,
                new Paths(model.network.slots(), model.network.snapshotCount(), model.fixed.impose(labels)));
    }

    /** Starts from a copy of the paths. */
    public State(Model model, Paths start, Variates random, Workers workers) {
        this(model, random, workers, start.copy());
    }

    private State(Model model, Variates random, Workers workers, Paths own) {
        this.model = model;
        this.random = random;
        this.workers = workers;
        paths = own;
        prior = new PathPrior(paths, model.settings);
        terms = model.terms(paths);
        step = fitAfresh();
    }

    public Model model() {
        return model;
    }

    public Paths paths() {
        return paths;
    }

    /** Takes over other labels, with the lifetimes that they imply, and fits the parameters to them. */
    public void relabel(int[] labels) {
        paths = paths.with(model.fixed.impose(labels));
        terms.forEach(term -> term.reset(paths));
        step = fitAfresh();
    }

    private PathStep fitAfresh() {
        prior.reset(paths);
        prior.learn();
        fit();
        return new PathStep(paths, prior, terms, model.fixed, random);
    }

    private void fit() {
        prior.learn();
        terms.forEach(Term::fit);
    }

    /** Lets nodes switch at least at this rate in the next sweep. */
    public void loosen(double switchRate) {
        prior.loosen(switchRate);
    }

    /**
     * A sweep of stochastic expectation-maximisation. Returns an estimate of the log evidence for these communities
     * against none: the score of the new paths, less the log chance that the sweep had of drawing them.
     */
    public double adapt() {
        int[] before = paths.labels.clone();
        double entropy = -redrawPaths();
        entropy += terms.stream().mapToDouble(term -> term.coupling(before)).sum();
        if (new Cells(paths.slots, paths.cells.snapshots(), paths.labels).size() < paths.cells.size()) {
            relabel(paths.labels.clone());
        } else {
            fit();
        }
        return Math.min(score() + entropy, supportOfTies());
    }

    /** Attributes can sharpen what the ties show. They cannot be all of the evidence, however well they agree. */
    private double supportOfTies() {
        return model.network.knowledge().covariates().isEmpty()
                ? Double.POSITIVE_INFINITY
                : terms.stream()
                                .filter(term -> !(term instanceof AttributeTerm))
                                .mapToDouble(term -> term.logLikelihood() + term.logOccamFactor())
                                .sum()
                        - paths.cells.communities() * prior.logLifetimes();
    }

    /** The same sweep, but the communities and their lifetimes stay. */
    public void warm() {
        redrawPaths();
        fit();
    }

    /** A sweep that leaves the posterior unchanged. Without {@code moving}, only the parameters are drawn. */
    public void sample(boolean moving) {
        terms.forEach(term -> term.draw(random));
        if (moving) {
            redrawPaths();
        }
    }

    /** Sweeps with every community held at one contrast, which lets faint groups grow before their rates are fitted. */
    public void quench(double contrast, double switchRate, int sweeps) {
        prior.loosen(switchRate);
        terms.forEach(term -> term.quench(contrast));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            redrawPaths();
        }
    }

    double redrawPaths() {
        double logChance = 0;
        workers.checkCancelled();
        int nodes = paths.slots.node(paths.labels.length - 1) + 1;
        for (int node = 0; node < nodes; node++) {
            workers.checkCancelledOver(node, node + 1);
            logChance += step.redraw(node);
        }
        return logChance;
    }

    public double logLikelihood() {
        return terms.stream().mapToDouble(Term::logLikelihood).sum();
    }

    /** The log probability of the paths and the evidence, with the parameters integrated out around their fit. */
    public double score() {
        return prior.logProbability()
                + logLikelihood()
                + terms.stream().mapToDouble(Term::logOccamFactor).sum();
    }

    /** For each joined cell, about what the score would gain if its parts were one. */
    public double[] gains(Join join) {
        double[] gains = new double[join.cells.size()];
        prior.addGains(join, gains);
        terms.forEach(term -> term.addGains(join, gains));
        return gains;
    }

    /** What the prior charges for one more community, apart from its members. */
    public double communityPrice() {
        return prior.logLifetimes();
    }

    /** How much better a community explains the evidence than if its members had no preference. */
    public double cohesion(int label) {
        double sum = 0;
        for (int snapshot = paths.cells.birth(label); snapshot < paths.cells.end(label); snapshot++) {
            for (Term term : terms) {
                sum += term.cohesion(paths.cells.of(label, snapshot));
            }
        }
        return sum;
    }

    /** Whether some kind of tie hardly tells two cells apart. Ties between them then say nothing of a mixed membership. */
    public boolean mingle(int one, int other) {
        for (Term term : terms) {
            if (term.mingle(one, other)) {
                return true;
            }
        }
        return false;
    }

    public double switchRate() {
        return prior.switchRate();
    }

    /** Whether the ties' weights add to the evidence for these communities. */
    public boolean usesStrengths() {
        return terms.stream()
                .anyMatch(term -> term instanceof StrengthTerm && term.logLikelihood() + term.logOccamFactor() > 0);
    }

    /** The concentration of a snapshot's fresh draws over its communities. */
    public double gamma() {
        return prior.gamma();
    }
}
