package org.dim3.core;

import java.util.HashMap;
import java.util.Map;
import org.dim3.internal.model.settings.Setting;
import org.dim3.internal.model.settings.SettingList;

/**
 * Everything that decides a run, in Gephi, the Toolkit and the command line alike. Immutable: start from
 * {@link #defaults()} and chain {@code with} calls, which throw {@link InputException} for a value out of range.
 */
public final class Settings implements Cloneable {
    /** Only the values that were set. */
    private final Map<Setting<?>, Object> values;

    private Settings(Map<Setting<?>, Object> values) {
        this.values = values;
    }

    /** Returns the settings that suit most networks. */
    public static Settings defaults() {
        return new Settings(Map.of());
    }

    /** Returns the column that holds the time, or two (start,end); empty to detect it. */
    public String timeColumn() {
        return get(SettingList.TIME_COLUMN);
    }

    /** Returns a copy with another {@link #timeColumn()}. */
    public Settings withTimeColumn(String value) {
        return with(SettingList.TIME_COLUMN, value);
    }

    /** Returns the number of equal snapshots; 0 to choose it. */
    public int snapshots() {
        return get(SettingList.SNAPSHOTS);
    }

    /** Returns a copy with another {@link #snapshots()}. */
    public Settings withSnapshots(int value) {
        return with(SettingList.SNAPSHOTS, value);
    }

    /** Returns the length of a snapshot, such as 5, 1d, 3mo or 1y; empty to choose it. */
    public String window() {
        return get(SettingList.WINDOW);
    }

    /** Returns a copy with another {@link #window()}. */
    public Settings withWindow(String value) {
        return with(SettingList.WINDOW, value);
    }

    /** Returns whether only a Gephi workspace's visible graph is read. */
    public boolean visibleOnly() {
        return get(SettingList.VISIBLE_ONLY);
    }

    /** Returns a copy with another {@link #visibleOnly()}. */
    public Settings withVisibleOnly(boolean value) {
        return with(SettingList.VISIBLE_ONLY, value);
    }

    /** Returns whether ties have a direction. */
    public Direction direction() {
        return get(SettingList.DIRECTION);
    }

    /** Returns a copy with another {@link #direction()}. */
    public Settings withDirection(Direction value) {
        return with(SettingList.DIRECTION, value);
    }

    /** Returns the sampler. */
    public Sampler sampler() {
        return get(SettingList.SAMPLER);
    }

    /** Returns a copy with another {@link #sampler()}. */
    public Settings withSampler(Sampler value) {
        return with(SettingList.SAMPLER, value);
    }

    /** Returns the number of communities; 0 to infer it. */
    public int communities() {
        return get(SettingList.COMMUNITIES);
    }

    /** Returns a copy with another {@link #communities()}. */
    public Settings withCommunities(int value) {
        return with(SettingList.COMMUNITIES, value);
    }

    /** Returns how finely to divide the network. */
    public Level level() {
        return get(SettingList.LEVEL);
    }

    /** Returns a copy with another {@link #level()}. */
    public Settings withLevel(Level value) {
        return with(SettingList.LEVEL, value);
    }

    /** Returns the kind of groups to look for. */
    public Structure structure() {
        return get(SettingList.STRUCTURE);
    }

    /** Returns a copy with another {@link #structure()}. */
    public Settings withStructure(Structure value) {
        return with(SettingList.STRUCTURE, value);
    }

    /** Returns whether to give the best descriptive division where the evidence shows no structure. */
    public boolean descriptive() {
        return get(SettingList.DESCRIPTIVE);
    }

    /** Returns a copy with another {@link #descriptive()}. */
    public Settings withDescriptive(boolean value) {
        return with(SettingList.DESCRIPTIVE, value);
    }

    /** Returns what the sparse sampler does with weights. */
    public WeightUse weights() {
        return get(SettingList.WEIGHTS);
    }

    /** Returns a copy with another {@link #weights()}. */
    public Settings withWeights(WeightUse value) {
        return with(SettingList.WEIGHTS, value);
    }

    /** Returns the node attributes that count as evidence, with commas between them; empty for none. */
    public String usedAttributes() {
        return get(SettingList.USED_ATTRIBUTES);
    }

    /** Returns a copy with another {@link #usedAttributes()}. */
    public Settings withUsedAttributes(String value) {
        return with(SettingList.USED_ATTRIBUTES, value);
    }

    /** Returns the node column that names the community in which a node must stay; empty for none. */
    public String fixColumn() {
        return get(SettingList.FIX_COLUMN);
    }

    /** Returns a copy with another {@link #fixColumn()}. */
    public Settings withFixColumn(String value) {
        return with(SettingList.FIX_COLUMN, value);
    }

    /** Returns the name or number, from 1, of an edge list's column of sources; empty to detect it. */
    public String sourceColumn() {
        return get(SettingList.SOURCE_COLUMN);
    }

    /** Returns a copy with another {@link #sourceColumn()}. */
    public Settings withSourceColumn(String value) {
        return with(SettingList.SOURCE_COLUMN, value);
    }

    /** Returns the name or number, from 1, of an edge list's column of targets; empty to detect it. */
    public String targetColumn() {
        return get(SettingList.TARGET_COLUMN);
    }

    /** Returns a copy with another {@link #targetColumn()}. */
    public Settings withTargetColumn(String value) {
        return with(SettingList.TARGET_COLUMN, value);
    }

    /** Returns the name or number, from 1, of the column of weights; empty to detect it, and none for no weights. */
    public String weightColumn() {
        return get(SettingList.WEIGHT_COLUMN);
    }

    /** Returns a copy with another {@link #weightColumn()}. */
    public Settings withWeightColumn(String value) {
        return with(SettingList.WEIGHT_COLUMN, value);
    }

    /** Returns whether sources and targets are different kinds of node. */
    public Modes modes() {
        return get(SettingList.MODES);
    }

    /** Returns a copy with another {@link #modes()}. */
    public Settings withModes(Modes value) {
        return with(SettingList.MODES, value);
    }

    /** Returns the column with the kind of each tie, or "none"; empty to detect it. */
    public String kindColumn() {
        return get(SettingList.KIND_COLUMN);
    }

    /** Returns a copy with another {@link #kindColumn()}. */
    public Settings withKindColumn(String value) {
        return with(SettingList.KIND_COLUMN, value);
    }

    /** Returns the kinds of tie to use, with commas between them; empty for all. */
    public String kinds() {
        return get(SettingList.KINDS);
    }

    /** Returns a copy with another {@link #kinds()}. */
    public Settings withKinds(String value) {
        return with(SettingList.KINDS, value);
    }

    /** Returns a table's column of lists whose members are tied to each other; empty for none. */
    public String together() {
        return get(SettingList.TOGETHER);
    }

    /** Returns a copy with another {@link #together()}. */
    public Settings withTogether(String value) {
        return with(SettingList.TOGETHER, value);
    }

    /** Returns the most pairs that the lists in one row of a table may make. */
    public int pairsPerRow() {
        return get(SettingList.PAIRS_PER_ROW);
    }

    /** Returns a copy with another {@link #pairsPerRow()}. */
    public Settings withPairsPerRow(int value) {
        return with(SettingList.PAIRS_PER_ROW, value);
    }

    /** Returns the weight below which a pair's summed weight in a snapshot is no tie. */
    public double minWeight() {
        return get(SettingList.MIN_WEIGHT);
    }

    /** Returns a copy with another {@link #minWeight()}. */
    public Settings withMinWeight(double value) {
        return with(SettingList.MIN_WEIGHT, value);
    }

    /** Returns whether an interval includes its end. */
    public IntervalEnds intervalEnds() {
        return get(SettingList.INTERVAL_ENDS);
    }

    /** Returns a copy with another {@link #intervalEnds()}. */
    public Settings withIntervalEnds(IntervalEnds value) {
        return with(SettingList.INTERVAL_ENDS, value);
    }

    /** Returns whether local dates put the day or the month first. */
    public DateOrder dateOrder() {
        return get(SettingList.DATE_ORDER);
    }

    /** Returns a copy with another {@link #dateOrder()}. */
    public Settings withDateOrder(DateOrder value) {
        return with(SettingList.DATE_ORDER, value);
    }

    /** Returns the seed. One seed gives one result, on any number of threads. */
    public long seed() {
        return get(SettingList.SEED);
    }

    /** Returns a copy with another {@link #seed()}. */
    public Settings withSeed(long value) {
        return with(SettingList.SEED, value);
    }

    /** Returns the number of chains; 0 to choose it by the size of the network. */
    public int chains() {
        return get(SettingList.CHAINS);
    }

    /** Returns a copy with another {@link #chains()}. */
    public Settings withChains(int value) {
        return with(SettingList.CHAINS, value);
    }

    /** Returns the sweeps of each chain, of which the first half is discarded; 0 to stop when the result has settled. */
    public int sweeps() {
        return get(SettingList.SWEEPS);
    }

    /** Returns a copy with another {@link #sweeps()}. */
    public Settings withSweeps(int value) {
        return with(SettingList.SWEEPS, value);
    }

    /** Returns the number of threads; 0 for one on each core. */
    public int threads() {
        return get(SettingList.THREADS);
    }

    /** Returns a copy with another {@link #threads()}. */
    public Settings withThreads(int value) {
        return with(SettingList.THREADS, value);
    }

    /** Returns the share of all pairs, ties or not, that is hidden from the fit and then predicted. */
    public double holdOut() {
        return get(SettingList.HOLD_OUT);
    }

    /** Returns a copy with another {@link #holdOut()}. */
    public Settings withHoldOut(double value) {
        return with(SettingList.HOLD_OUT, value);
    }

    /** Returns gamma, which says how readily new communities appear. */
    public Hyperparameter gamma() {
        return get(SettingList.GAMMA);
    }

    /** Returns a copy with another {@link #gamma()}. */
    public Settings withGamma(Hyperparameter value) {
        return with(SettingList.GAMMA, value);
    }

    /** Returns alpha + kappa, which says how mixed memberships are. */
    public Hyperparameter concentration() {
        return get(SettingList.CONCENTRATION);
    }

    /** Returns a copy with another {@link #concentration()}. */
    public Settings withConcentration(Hyperparameter value) {
        return with(SettingList.CONCENTRATION, value);
    }

    /** Returns kappa / (alpha + kappa), which says how much memberships persist. */
    public Hyperparameter stickiness() {
        return get(SettingList.STICKINESS);
    }

    /** Returns a copy with another {@link #stickiness()}. */
    public Settings withStickiness(Hyperparameter value) {
        return with(SettingList.STICKINESS, value);
    }

    /** Returns the weight of ties in the beta prior on compatibilities in the paper's samplers; 0 for the density. */
    public double lambda1() {
        return get(SettingList.LAMBDA1);
    }

    /** Returns a copy with another {@link #lambda1()}. */
    public Settings withLambda1(double value) {
        return with(SettingList.LAMBDA1, value);
    }

    /** Returns the weight of non-ties in that prior; 0 for one minus the density. */
    public double lambda2() {
        return get(SettingList.LAMBDA2);
    }

    /** Returns a copy with another {@link #lambda2()}. */
    public Settings withLambda2(double value) {
        return with(SettingList.LAMBDA2, value);
    }

    /** Returns the node attribute that names the communities; empty to choose one, and none to name them by members. */
    public String nameBy() {
        return get(SettingList.NAME_BY);
    }

    /** Returns a copy with another {@link #nameBy()}. */
    public Settings withNameBy(String value) {
        return with(SettingList.NAME_BY, value);
    }

    /** Returns the start of the node columns' ids. Two prefixes keep two runs side by side. */
    public String columnPrefix() {
        return get(SettingList.COLUMN_PREFIX);
    }

    /** Returns a copy with another {@link #columnPrefix()}. */
    public Settings withColumnPrefix(String value) {
        return with(SettingList.COLUMN_PREFIX, value);
    }

    /** Returns how many of the largest communities get a column of weights. */
    public int weightColumns() {
        return get(SettingList.WEIGHT_COLUMNS);
    }

    /** Returns a copy with another {@link #weightColumns()}. */
    public Settings withWeightColumns(int value) {
        return with(SettingList.WEIGHT_COLUMNS, value);
    }

    /** Returns whether {@link #weights()} is {@link WeightUse#COUNTS}. */
    public boolean weightsAsCounts() {
        return weights() == WeightUse.COUNTS;
    }

    /** Returns a copy that reads weights as counts, or that no longer does. */
    public Settings withWeightsAsCounts(boolean value) {
        return value == weightsAsCounts() ? this : withWeights(value ? WeightUse.COUNTS : WeightUse.AUTO);
    }

    @SuppressWarnings("unchecked")
    private <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.defaultValue());
    }

    private <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> next = new HashMap<>(values);
        next.put(setting, setting.checked(value));
        return new Settings(next);
    }
}
