package org.dim3.core;

import java.util.function.Consumer;

/**
 * Everything that decides a run, in Gephi, the Toolkit and the command line alike. Immutable: start from
 * {@link #defaults()} and chain {@code with} calls, which throw {@link InputException} for a value out of range.
 */
public final class Settings implements Cloneable {
    private Direction direction = Direction.AUTO;
    private String timeColumn = "";
    private String window = "";
    private int snapshots;
    private IntervalEnds intervalEnds = IntervalEnds.AUTO;
    private DateOrder dateOrder = DateOrder.AUTO;
    private double minWeight;
    private boolean weightsAsCounts;
    private boolean visibleOnly;
    private Sampler sampler = Sampler.SPARSE;
    private int communities;
    private Structure structure = Structure.AUTO;
    private Level level = Level.AUTO;
    private long seed = 1;
    private int chains;
    private int sweeps;
    private int threads;
    private double holdOut;
    private Hyperparameter gamma = Hyperparameter.prior(1, 1);
    private Hyperparameter concentration = Hyperparameter.prior(1, 1);
    private Hyperparameter stickiness = Hyperparameter.prior(1, 1);
    private double lambda1;
    private double lambda2;
    private String columnPrefix = "dim3";
    private int weightColumns = 20;

    private Settings() {}

    /** Returns the settings that suit most networks. */
    public static Settings defaults() {
        return new Settings();
    }

    /** Returns whether ties have a direction. */
    public Direction direction() {
        return direction;
    }

    /** Returns a copy with another {@link #direction()}. */
    public Settings withDirection(Direction value) {
        return copy(next -> next.direction = value);
    }

    /** Returns the column that holds the time, or two (start,end); empty to detect it. */
    public String timeColumn() {
        return timeColumn;
    }

    /** Returns a copy with another {@link #timeColumn()}. */
    public Settings withTimeColumn(String value) {
        return copy(next -> next.timeColumn = value);
    }

    /** Returns the length of a snapshot, such as 5, 1d, 3mo or 1y; empty to choose it. */
    public String window() {
        return window;
    }

    /** Returns a copy with another {@link #window()}. */
    public Settings withWindow(String value) {
        return copy(next -> next.window = value);
    }

    /** Returns the number of equal snapshots; 0 to choose it. */
    public int snapshots() {
        return snapshots;
    }

    /** Returns a copy with another {@link #snapshots()}. */
    public Settings withSnapshots(int value) {
        require(value >= 0, "The number of snapshots cannot be negative", value);
        return copy(next -> next.snapshots = value);
    }

    /** Returns whether an interval includes its end. */
    public IntervalEnds intervalEnds() {
        return intervalEnds;
    }

    /** Returns a copy with another {@link #intervalEnds()}. */
    public Settings withIntervalEnds(IntervalEnds value) {
        return copy(next -> next.intervalEnds = value);
    }

    /** Returns whether local dates put the day or the month first. */
    public DateOrder dateOrder() {
        return dateOrder;
    }

    /** Returns a copy with another {@link #dateOrder()}. */
    public Settings withDateOrder(DateOrder value) {
        return copy(next -> next.dateOrder = value);
    }

    /** Returns the weight below which a pair's summed weight in a snapshot is no tie. */
    public double minWeight() {
        return minWeight;
    }

    /** Returns a copy with another {@link #minWeight()}. */
    public Settings withMinWeight(double value) {
        require(value >= 0 && Double.isFinite(value), "The least weight must be 0 or more", value);
        return copy(next -> next.minWeight = value);
    }

    /** Returns whether the sparse sampler reads weights as numbers of contacts. */
    public boolean weightsAsCounts() {
        return weightsAsCounts;
    }

    /** Returns a copy with another {@link #weightsAsCounts()}. */
    public Settings withWeightsAsCounts(boolean value) {
        return copy(next -> next.weightsAsCounts = value);
    }

    /** Returns whether only a Gephi workspace's visible graph is read. */
    public boolean visibleOnly() {
        return visibleOnly;
    }

    /** Returns a copy with another {@link #visibleOnly()}. */
    public Settings withVisibleOnly(boolean value) {
        return copy(next -> next.visibleOnly = value);
    }

    /** Returns the sampler. */
    public Sampler sampler() {
        return sampler;
    }

    /** Returns a copy with another {@link #sampler()}. */
    public Settings withSampler(Sampler value) {
        return copy(next -> next.sampler = value);
    }

    /** Returns the number of communities; 0 to infer it. */
    public int communities() {
        return communities;
    }

    /** Returns a copy with another {@link #communities()}. */
    public Settings withCommunities(int value) {
        require(value >= 0 && value <= 1000, "The number of communities must be at most 1000 and not negative", value);
        return copy(next -> next.communities = value);
    }

    /** Returns the kind of groups to look for. */
    public Structure structure() {
        return structure;
    }

    /** Returns a copy with another {@link #structure()}. */
    public Settings withStructure(Structure value) {
        return copy(next -> next.structure = value);
    }

    /** Returns how finely to divide the network. */
    public Level level() {
        return level;
    }

    /** Returns a copy with another {@link #level()}. */
    public Settings withLevel(Level value) {
        return copy(next -> next.level = value);
    }

    /** Returns the seed. One seed gives one result, on any number of threads. */
    public long seed() {
        return seed;
    }

    /** Returns a copy with another {@link #seed()}. */
    public Settings withSeed(long value) {
        return copy(next -> next.seed = value);
    }

    /** Returns the number of chains; 0 to choose it by the size of the network. */
    public int chains() {
        return chains;
    }

    /** Returns a copy with another {@link #chains()}. */
    public Settings withChains(int value) {
        require(value >= 0 && value <= 64, "The number of chains must be at most 64 and not negative", value);
        return copy(next -> next.chains = value);
    }

    /** Returns the sweeps of each chain, of which the first half is discarded; 0 to stop when the result has settled. */
    public int sweeps() {
        return sweeps;
    }

    /** Returns a copy with another {@link #sweeps()}. */
    public Settings withSweeps(int value) {
        require(value >= 0, "The number of sweeps cannot be negative", value);
        return copy(next -> next.sweeps = value);
    }

    /** Returns the number of threads; 0 for one on each core. */
    public int threads() {
        return threads;
    }

    /** Returns a copy with another {@link #threads()}. */
    public Settings withThreads(int value) {
        require(value >= 0, "The number of threads cannot be negative", value);
        return copy(next -> next.threads = value);
    }

    /** Returns the share of all pairs, ties or not, that is hidden from the fit and then predicted. */
    public double holdOut() {
        return holdOut;
    }

    /** Returns a copy with another {@link #holdOut()}. */
    public Settings withHoldOut(double value) {
        require(value >= 0 && value < 1, "The share to hold out must be at least 0 and below 1", value);
        return copy(next -> next.holdOut = value);
    }

    /** Returns gamma, which says how readily new communities appear. */
    public Hyperparameter gamma() {
        return gamma;
    }

    /** Returns a copy with another {@link #gamma()}. */
    public Settings withGamma(Hyperparameter value) {
        require(!value.isFixed() || value.value() > 0, "Gamma must be above 0", value);
        return copy(next -> next.gamma = value);
    }

    /** Returns alpha + kappa, which says how mixed memberships are. */
    public Hyperparameter concentration() {
        return concentration;
    }

    /** Returns a copy with another {@link #concentration()}. */
    public Settings withConcentration(Hyperparameter value) {
        require(
                !value.isFixed() || (value.value() > 0 && value.value() <= 1e6),
                "The concentration must be above 0 and at most a million",
                value);
        return copy(next -> next.concentration = value);
    }

    /** Returns kappa / (alpha + kappa), which says how much memberships persist. */
    public Hyperparameter stickiness() {
        return stickiness;
    }

    /** Returns a copy with another {@link #stickiness()}. */
    public Settings withStickiness(Hyperparameter value) {
        require(!value.isFixed() || value.value() < 1, "The stickiness must be below 1", value);
        return copy(next -> next.stickiness = value);
    }

    /** Returns the weight of ties in the beta prior on compatibilities in the paper's samplers; 0 for the density. */
    public double lambda1() {
        return lambda1;
    }

    /** Returns a copy with another {@link #lambda1()}. */
    public Settings withLambda1(double value) {
        require(value >= 0 && Double.isFinite(value), "Lambda must be 0 or more", value);
        return copy(next -> next.lambda1 = value);
    }

    /** Returns the weight of non-ties in that prior; 0 for one minus the density. */
    public double lambda2() {
        return lambda2;
    }

    /** Returns a copy with another {@link #lambda2()}. */
    public Settings withLambda2(double value) {
        require(value >= 0 && Double.isFinite(value), "Lambda must be 0 or more", value);
        return copy(next -> next.lambda2 = value);
    }

    /** Returns the start of the node columns' ids. Two prefixes keep two runs side by side. */
    public String columnPrefix() {
        return columnPrefix;
    }

    /** Returns a copy with another {@link #columnPrefix()}. */
    public Settings withColumnPrefix(String value) {
        require(
                value.matches("[a-z][a-z0-9_]*"),
                "The column prefix must be lower-case letters, digits and underscores, starting with a letter",
                value);
        return copy(next -> next.columnPrefix = value);
    }

    /** Returns how many of the largest communities get a column of weights. */
    public int weightColumns() {
        return weightColumns;
    }

    /** Returns a copy with another {@link #weightColumns()}. */
    public Settings withWeightColumns(int value) {
        require(value >= 0, "The number of weight columns cannot be negative", value);
        return copy(next -> next.weightColumns = value);
    }

    private Settings copy(Consumer<Settings> change) {
        try {
            Settings next = (Settings) clone();
            change.accept(next);
            return next;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    private static void require(boolean valid, String rule, Object value) {
        if (!valid) {
            throw new InputException(rule + " (got " + value + ").");
        }
    }
}
