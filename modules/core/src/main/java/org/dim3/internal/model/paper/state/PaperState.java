package org.dim3.internal.model.paper.state;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.internal.model.chain.Partition;
import org.dim3.internal.model.machine.Memory;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.numerics.Variates;
import org.dim3.internal.model.paper.finite.FinitePopularity;
import org.dim3.internal.model.paper.franchise.Hyperparameters;
import org.dim3.internal.model.paper.franchise.InfinitePopularity;
import org.dim3.internal.model.paper.franchise.Popularity;
import org.dim3.internal.model.paper.franchise.TableCounts;

/** The variables that all of the paper's samplers have. The scans change them directly. */
public final class PaperState {
    /** The share of the first labels that ignores the start. From pure nodes the concentration would fall to 0. */
    private static final double STRAY_SHARE = 0.2;

    public final Layout layout;
    public final PairLabels labels;

    /** N: how many of a row's labels name each community. */
    public final Counts counts = new Counts();

    public final BlockCounts blocks;
    public final Popularity popularity;
    public final Hyperparameters hyperparameters;
    public final Variates random;
    public final Workers workers;

    /** For each hidden pair, the chance of a tie when the scan last came to it. */
    public final double[] forecasts;

    private final IntToLongFunction tableBytes;
    private Outcomes outcomes;
    private int capacity;

    /** {@code tableBytes} gives the memory that the sampler needs for so many labels. */
    public PaperState(
            Network network,
            Settings settings,
            Partition start,
            IntToLongFunction tableBytes,
            Variates random,
            Workers workers) {
        this.tableBytes = tableBytes;
        this.random = random;
        this.workers = workers;
        layout = new Layout(network);
        outcomes = new Outcomes(layout, network);
        labels = new PairLabels(layout);
        blocks = new BlockCounts(network, settings);
        hyperparameters = new Hyperparameters(settings);
        forecasts = new double[network.hidden().size()];
        boolean finite = settings.communities() > 0;
        int communities = finite ? settings.communities() : Math.max(1, start.count());
        popularity = finite ? new FinitePopularity(communities) : new InfinitePopularity(communities);
        makeRoom();
        forEachPair((source, target, outcome) -> {
            int sender = scatter(start.label(layout.slot(source)), communities);
            int receiver = scatter(start.label(layout.slot(target)), communities);
            labels.set(source, layout.rank(target), PairLabels.pair(sender, receiver));
            counts.add(source, sender, 1);
            counts.add(target, receiver, 1);
            blocks.add(PairLabels.pair(sender, receiver), outcome, 1);
        });
    }

    public Outcomes outcomes() {
        return outcomes;
    }

    /** Keeps the labels under other ties on the same slots, as the joint-distribution test needs. */
    public void observe(Network network) {
        outcomes = new Outcomes(layout, network);
        recountBlocks();
    }

    public void recountBlocks() {
        blocks.clear();
        forEachPair((source, target, outcome) -> {
            int pair = labels.get(source, layout.rank(target));
            blocks.add(pair, outcome, 1);
        });
    }

    /** The number of labels that every table has room for. It only grows. */
    public int capacity() {
        return capacity;
    }

    /** Alpha times beta: the prior weight that the label has for every node. */
    public double plainWeight(int label) {
        return hyperparameters.alpha() * popularity.weight(label);
    }

    /** Reveals an unseen community, with its entries of W, and returns its label. */
    public int open() {
        int label = popularity.unseen();
        popularity.open(hyperparameters.gamma(), random);
        makeRoom();
        for (int other = 0; other < popularity.bound(); other++) {
            blocks.redraw(label, other, random);
        }
        return label;
    }

    /** The first label of weight 0 from the given one on. Every table has room for it. */
    public int spareLabel(int from) {
        int label = popularity.spareLabel(from);
        makeRoom();
        return label;
    }

    /** Whether any pair has the label. */
    public boolean isUsed(int label) {
        return IntStream.range(0, layout.rowCount()).anyMatch(row -> counts.get(row, label) > 0);
    }

    /** Gives a pair other labels, and keeps N right. The blocks are the caller's task. */
    public void relabel(int source, int target, int before, int after) {
        labels.set(source, layout.rank(target), after);
        counts.add(source, PairLabels.sender(before), -1);
        counts.add(source, PairLabels.sender(after), 1);
        counts.add(target, PairLabels.receiver(before), -1);
        counts.add(target, PairLabels.receiver(after), 1);
    }

    /** Draws everything but the labels. */
    public void redrawGlobals(TableCounts tables) {
        hyperparameters.redraw(tables, popularity, random);
        popularity.redraw(tables, hyperparameters.gamma(), random);
        makeRoom();
        redrawCompatibility();
    }

    /** Draws W. */
    public void redrawCompatibility() {
        for (int label = 0; label < popularity.bound(); label++) {
            for (int other = 0; other <= label; other++) {
                blocks.redraw(label, other, random);
            }
        }
    }

    /** Visits every pair. It is for setting up and for checks; the scans have faster loops of their own. */
    public void forEachPair(PairVisitor visitor) {
        byte[] seen = new byte[layout.largestSize()];
        for (int source = 0; source < layout.rowCount(); source++) {
            workers.checkCancelled();
            outcomes.read(source, seen);
            int firstRow = source - layout.rank(source);
            for (int rank = layout.firstTarget(source); rank < layout.size(layout.snapshot(source)); rank++) {
                if (firstRow + rank != source) {
                    visitor.visit(source, firstRow + rank, seen[rank]);
                }
            }
        }
    }

    private int scatter(int label, int communities) {
        return random.uniform() < STRAY_SHARE ? random.below(communities) : label % communities;
    }

    private void makeRoom() {
        int needed = popularity.bound();
        if (needed > capacity) {
            capacity = popularity.finite() ? needed : needed + 2 + needed / 4;
            Memory.require(
                    tableBytes.applyAsLong(capacity),
                    "Keeping " + needed + " communities with one of the paper's samplers");
            labels.widen(capacity);
            counts.widen(layout.rowCount(), capacity);
            blocks.widen(capacity);
        }
    }

    /** Takes a pair as two rows, and what was seen of it. */
    @FunctionalInterface
    public interface PairVisitor {
        void visit(int source, int target, int outcome);
    }
}
