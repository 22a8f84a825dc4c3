package org.dim3.internal.model.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dim3.core.DateOrder;
import org.dim3.core.Direction;
import org.dim3.core.Hyperparameter;
import org.dim3.core.IntervalEnds;
import org.dim3.core.Level;
import org.dim3.core.Modes;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.core.WeightUse;

/** Every setting, in the order in which people see them. */
public final class SettingList {
    private static final List<Setting<?>> ALL = new ArrayList<>();

    public static final Setting<String> TIME_COLUMN = declare(
                    "timeColumn", "", Settings::timeColumn, Settings::withTimeColumn)
            .shown(
                    Section.TIME,
                    "Time column",
                    "The column that holds the time, or two as start,end. Give none to ignore time.")
            .option("--time-column", "NAME")
            .emptyMeans("Automatic")
            .ofGraph();
    public static final Setting<Integer> SNAPSHOTS = declare(
                    "snapshots", 0, Settings::snapshots, Settings::withSnapshots)
            .shown(Section.TIME, "Snapshots", "Cuts the time into this many equal parts.")
            .option("--snapshots", "N")
            .emptyMeans("Automatic number")
            .ofGraph()
            .require(value -> value >= 0, "The number of snapshots cannot be negative");
    public static final Setting<String> WINDOW = declare("window", "", Settings::window, Settings::withWindow)
            .shown(
                    Section.TIME,
                    "Or length",
                    "The length of one snapshot: a number such as 5, or for dates 1d, 2w, 3mo or 1y.")
            .option("--window", "SIZE")
            .emptyMeans("Automatic, or 5, 1d, 1y")
            .ofGraph();
    public static final Setting<Boolean> VISIBLE_ONLY = declare(
                    "visibleOnly", false, Settings::visibleOnly, Settings::withVisibleOnly)
            .shown(Section.RUN, "Graph", "The visible graph is what Gephi's filters and timeline leave.")
            .choice(false, "Whole graph")
            .choice(true, "Visible graph only")
            .ofGraph();
    public static final Setting<Direction> DIRECTION = declare(
                    "direction", Direction.AUTO, Settings::direction, Settings::withDirection)
            .shown(Section.RUN, "Direction", "Whether a tie runs from its source to its target, or both ways.")
            .switchTo(Direction.DIRECTED, "--directed")
            .switchTo(Direction.UNDIRECTED, "--undirected")
            .choice(Direction.AUTO, "As the edges say")
            .choice(Direction.DIRECTED, "Directed")
            .choice(Direction.UNDIRECTED, "Undirected")
            .ofGraph();
    public static final Setting<Sampler> SAMPLER = declare(
                    "sampler", Sampler.SPARSE, Settings::sampler, Settings::withSampler)
            .shown(
                    Section.RUN,
                    "Method",
                    "The model and its sampler. The three from the paper look at every pair of nodes in every snapshot.")
            .option("--sampler", "NAME")
            .choice(Sampler.SPARSE, "Fast (recommended)")
            .choice(Sampler.MTV_GIBBS, "Paper: MTV, Gibbs")
            .choice(Sampler.MTV_SLICE, "Paper: MTV, slice")
            .choice(Sampler.MTI, "Paper: MTI");
    public static final Setting<Integer> COMMUNITIES = declare(
                    "communities", 0, Settings::communities, Settings::withCommunities)
            .shown(
                    Section.GROUPS,
                    "Number",
                    "Fixes the number of communities. With a method from the paper, this gives its f-MTV or f-MTI.")
            .option("--communities", "K")
            .emptyMeans("From the data")
            .ofGraph()
            .require(
                    value -> value >= 0 && value <= 1000,
                    "The number of communities must be at most 1000 and not negative");
    public static final Setting<Level> LEVEL = declare("level", Level.AUTO, Settings::level, Settings::withLevel)
            .shown(Section.GROUPS, "Detail", "How finely to divide a network that has groups within groups.")
            .option("--level", "LEVEL")
            .choice(Level.AUTO, "Automatic")
            .choice(Level.COARSE, "Fewer, larger groups")
            .choice(Level.FINE, "More, smaller groups")
            .ofGraph();
    public static final Setting<Structure> STRUCTURE = declare(
                    "structure", Structure.AUTO, Settings::structure, Settings::withStructure)
            .shown(
                    Section.GROUPS,
                    "Kind",
                    "Members of a community tie mostly to each other. Members of a role tie to the same others, as leaders and followers do.")
            .option("--structure", "KIND")
            .choice(Structure.AUTO, "Automatic")
            .choice(Structure.COMMUNITIES, "Communities")
            .choice(Structure.ROLES, "Roles")
            .ofGraph();
    public static final Setting<Boolean> DESCRIPTIVE = declare(
                    "descriptive", false, Settings::descriptive, Settings::withDescriptive)
            .shown(
                    Section.GROUPS,
                    "If none",
                    "Where the evidence shows no communities, the best division can still be given. It describes these ties, and may be chance.")
            .switchTo(true, "--descriptive")
            .choice(false, "Say so")
            .choice(true, "Divide anyway")
            .ofGraph();
    public static final Setting<WeightUse> WEIGHTS = declare(
                    "weights", WeightUse.AUTO, Settings::weights, Settings::withWeights)
            .shown(
                    Section.GROUPS,
                    "Weights",
                    "Weights of any unit are used where they help. They can also be ignored, or read as numbers of contacts.")
            .option("--weights", "USE")
            .switchTo(WeightUse.COUNTS, "--weights-as-counts")
            .choice(WeightUse.AUTO, "Where they help")
            .choice(WeightUse.IGNORE, "Tie or no tie")
            .choice(WeightUse.COUNTS, "Counts of contacts")
            .ofGraph();
    public static final Setting<String> USED_ATTRIBUTES = declare(
                    "usedAttributes", "", Settings::usedAttributes, Settings::withUsedAttributes)
            .shown(
                    Section.KNOWLEDGE,
                    "Attributes as evidence",
                    "Node attributes that count as evidence, as far as the ties bear them out. Put commas between several.")
            .option("--use-attribute", "COLUMN")
            .repeatable()
            .emptyMeans("None")
            .ofGraph();
    public static final Setting<String> FIX_COLUMN = declare(
                    "fixColumn", "", Settings::fixColumn, Settings::withFixColumn)
            .shown(
                    Section.KNOWLEDGE,
                    "Fixed nodes",
                    "A node column. Nodes with a value in it stay in the community of that name, and the rest are inferred.")
            .option("--fix", "COLUMN")
            .emptyMeans("None")
            .ofGraph();
    public static final Setting<String> SOURCE_COLUMN = declare(
                    "sourceColumn", "", Settings::sourceColumn, Settings::withSourceColumn)
            .shown(
                    Section.READING,
                    "Source column",
                    "The column of an edge list that holds the sources, by name or number.")
            .option("--source-column", "NAME")
            .emptyMeans("Detected")
            .ofGraph();
    public static final Setting<String> TARGET_COLUMN = declare(
                    "targetColumn", "", Settings::targetColumn, Settings::withTargetColumn)
            .shown(
                    Section.READING,
                    "Target column",
                    "The column of an edge list that holds the targets, by name or number.")
            .option("--target-column", "NAME")
            .emptyMeans("Detected")
            .ofGraph();
    public static final Setting<String> WEIGHT_COLUMN = declare(
                    "weightColumn", "", Settings::weightColumn, Settings::withWeightColumn)
            .shown(
                    Section.READING,
                    "Weight column",
                    "The column that holds the weights, by name or number. Give none for no weights.")
            .option("--weight-column", "NAME")
            .emptyMeans("Detected")
            .ofGraph();
    public static final Setting<String> KIND_COLUMN = declare(
                    "kindColumn", "", Settings::kindColumn, Settings::withKindColumn)
            .shown(
                    Section.READING,
                    "Kind column",
                    "The column that holds the kind of each tie, by name or number. Give none to read all ties as one kind.")
            .option("--kind-column", "NAME")
            .emptyMeans("Detected")
            .ofGraph();
    public static final Setting<String> KINDS = declare("kinds", "", Settings::kinds, Settings::withKinds)
            .shown(Section.READING, "Kinds of tie", "The kinds of tie to use, with commas between them.")
            .option("--kinds", "A,B")
            .emptyMeans("All")
            .ofGraph();
    public static final Setting<String> TOGETHER = declare("together", "", Settings::together, Settings::withTogether)
            .shown(
                    Section.READING,
                    "Listed together",
                    "A column of lists, such as each paper's authors. Those who are in one list are tied to each other.")
            .option("--together", "NAME")
            .emptyMeans("No column")
            .ofGraph();
    public static final Setting<Integer> PAIRS_PER_ROW = declare(
                    "pairsPerRow", 1000, Settings::pairsPerRow, Settings::withPairsPerRow)
            .shown(
                    Section.READING,
                    "Pairs from one row",
                    "A row whose lists would make more pairs than this is left out.")
            .option("--pairs-per-row", "N")
            .ofGraph()
            .require(value -> value > 0, "The number of pairs from one row must be above 0");
    public static final Setting<Modes> MODES = declare("modes", Modes.AUTO, Settings::modes, Settings::withModes)
            .shown(
                    Section.READING,
                    "Kinds of node",
                    "Whether sources and targets are different kinds of node, such as people and events.")
            .switchTo(Modes.TWO, "--two-mode")
            .switchTo(Modes.ONE, "--one-mode")
            .choice(Modes.AUTO, "Detected")
            .choice(Modes.ONE, "One kind")
            .choice(Modes.TWO, "Two kinds")
            .ofGraph();
    public static final Setting<Double> MIN_WEIGHT = declare(
                    "minWeight", 0.0, Settings::minWeight, Settings::withMinWeight)
            .shown(
                    Section.READING,
                    "Least weight",
                    "A pair whose summed weight in a snapshot is below this has no tie there.")
            .option("--min-weight", "W")
            .emptyMeans("Any")
            .ofGraph()
            .require(SettingList::isAmount, "The least weight must be 0 or more");
    public static final Setting<IntervalEnds> INTERVAL_ENDS = declare(
                    "intervalEnds", IntervalEnds.AUTO, Settings::intervalEnds, Settings::withIntervalEnds)
            .shown(Section.READING, "Interval ends", "Whether an edge from 2001 to 2003 is still there in 2003.")
            .option("--interval-ends", "RULE")
            .choice(IntervalEnds.AUTO, "Automatic")
            .choice(IntervalEnds.INCLUSIVE, "Included")
            .choice(IntervalEnds.EXCLUSIVE, "Left out")
            .ofGraph();
    public static final Setting<DateOrder> DATE_ORDER = declare(
                    "dateOrder", DateOrder.AUTO, Settings::dateOrder, Settings::withDateOrder)
            .shown(Section.READING, "Date order", "How to read a date such as 01/02/2024.")
            .option("--date-order", "ORDER")
            .choice(DateOrder.AUTO, "Automatic")
            .choice(DateOrder.DAY_FIRST, "Day first")
            .choice(DateOrder.MONTH_FIRST, "Month first")
            .ofGraph();
    public static final Setting<Long> SEED = declare("seed", 1L, Settings::seed, Settings::withSeed)
            .shown(Section.SAMPLING, "Seed", "The same seed gives the same result. Try another to see what stays.")
            .option("--seed", "N");
    public static final Setting<Integer> CHAINS = declare("chains", 0, Settings::chains, Settings::withChains)
            .shown(Section.SAMPLING, "Chains", "The number of repeats of the sampling, which are compared and pooled.")
            .option("--chains", "N")
            .emptyMeans("Automatic")
            .require(value -> value >= 0 && value <= 64, "The number of chains must be at most 64 and not negative");
    public static final Setting<Integer> SWEEPS = declare("sweeps", 0, Settings::sweeps, Settings::withSweeps)
            .shown(Section.SAMPLING, "Sweeps", "The length of each chain. The first half is discarded.")
            .option("--sweeps", "N")
            .emptyMeans("Until settled")
            .require(value -> value >= 0, "The number of sweeps cannot be negative");
    public static final Setting<Integer> THREADS = declare("threads", 0, Settings::threads, Settings::withThreads)
            .shown(Section.SAMPLING, "Threads", "This changes the speed, and never the result.")
            .option("--threads", "N")
            .emptyMeans("One for each core")
            .require(value -> value >= 0, "The number of threads cannot be negative");
    public static final Setting<Double> HOLD_OUT = declare("holdOut", 0.0, Settings::holdOut, Settings::withHoldOut)
            .shown(
                    Section.SAMPLING,
                    "Hold out",
                    "Hides this share of the pairs, such as 0.1, and reports how well they are predicted.")
            .option("--hold-out", "FRACTION")
            .emptyMeans("Nothing")
            .require(value -> value >= 0 && value < 1, "The share to hold out must be at least 0 and below 1");
    public static final Setting<Hyperparameter> GAMMA = declare(
                    "gamma", Hyperparameter.prior(1, 1), Settings::gamma, Settings::withGamma)
            .shown(
                    Section.PRIORS,
                    "Gamma",
                    "How readily new communities appear. One number fixes it. Two are the shape and rate of its gamma prior.")
            .option("--gamma", "X|A,B")
            .emptyMeans("Inferred, prior 1,1")
            .require(value -> !value.isFixed() || value.value() > 0, "Gamma must be above 0");
    public static final Setting<Hyperparameter> CONCENTRATION = declare(
                    "concentration", Hyperparameter.prior(1, 1), Settings::concentration, Settings::withConcentration)
            .shown(
                    Section.PRIORS,
                    "Concentration",
                    "Alpha + kappa: how mixed memberships are. One number fixes it. Two are the shape and rate of its gamma prior.")
            .option("--concentration", "X|A,B")
            .emptyMeans("Automatic")
            .require(
                    value -> !value.isFixed() || (value.value() > 0 && value.value() <= 1e6),
                    "The concentration must be above 0 and at most a million");
    public static final Setting<Hyperparameter> STICKINESS = declare(
                    "stickiness", Hyperparameter.prior(1, 1), Settings::stickiness, Settings::withStickiness)
            .shown(
                    Section.PRIORS,
                    "Stickiness",
                    "Kappa / (alpha + kappa): how much memberships persist. One number below 1 fixes it. Two are its beta prior.")
            .option("--stickiness", "X|A,B")
            .emptyMeans("Automatic")
            .require(value -> !value.isFixed() || value.value() < 1, "The stickiness must be below 1");
    public static final Setting<Double> LAMBDA1 = declare("lambda1", 0.0, Settings::lambda1, Settings::withLambda1)
            .shown(
                    Section.PRIORS,
                    "Lambda 1",
                    "For the paper's methods: the weight of ties in the beta prior on compatibilities.")
            .option("--lambda1", "A")
            .emptyMeans("The density")
            .require(SettingList::isAmount, "Lambda must be 0 or more");
    public static final Setting<Double> LAMBDA2 = declare("lambda2", 0.0, Settings::lambda2, Settings::withLambda2)
            .shown(
                    Section.PRIORS,
                    "Lambda 2",
                    "For the paper's methods: the weight of non-ties in the beta prior on compatibilities.")
            .option("--lambda2", "B")
            .emptyMeans("1 - the density")
            .require(SettingList::isAmount, "Lambda must be 0 or more");
    public static final Setting<String> NAME_BY = declare("nameBy", "", Settings::nameBy, Settings::withNameBy)
            .shown(
                    Section.COLUMNS,
                    "Name by",
                    "The node attribute that names the communities, or none for their best-known members. It never enters the fit.")
            .option("--name-by", "COLUMN")
            .emptyMeans("The most telling")
            .ofGraph();
    public static final Setting<String> COLUMN_PREFIX = declare(
                    "columnPrefix", "dim3", Settings::columnPrefix, Settings::withColumnPrefix)
            .shown(
                    Section.COLUMNS,
                    "Prefix",
                    "The start of the node columns' ids. Change it to keep the columns of an earlier run.")
            .option("--prefix", "NAME")
            .ofGraph()
            .require(
                    value -> value.matches("[a-z][a-z0-9_]*"),
                    "The column prefix must be lower-case letters, digits and underscores, starting with a letter");
    public static final Setting<Integer> WEIGHT_COLUMNS = declare(
                    "weightColumns", 20, Settings::weightColumns, Settings::withWeightColumns)
            .shown(
                    Section.COLUMNS,
                    "Weight columns",
                    "How many of the largest communities get a column with each node's weight in them.")
            .option("--weight-columns", "N")
            .require(value -> value >= 0, "The number of weight columns cannot be negative");

    private SettingList() {}

    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static List<Setting<?>> in(Section section) {
        return ALL.stream().filter(setting -> setting.section() == section).collect(Collectors.toList());
    }

    private static <T> Setting<T> declare(
            String name, T defaultValue, Function<Settings, T> getter, BiFunction<Settings, T, Settings> setter) {
        Setting<T> setting = new Setting<>(name, defaultValue, getter, setter);
        ALL.add(setting);
        return setting;
    }

    private static boolean isAmount(double value) {
        return value >= 0 && Double.isFinite(value);
    }
}
