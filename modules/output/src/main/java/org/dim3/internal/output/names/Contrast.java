package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.special.Erf;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;

/**
 * Compares one attribute in each group with the whole network. Shares count slots, but the tests count nodes (Kish's
 * effective number), because a node that stays for ten snapshots is still one piece of evidence.
 */
final class Contrast {
    /** The chance of any false mark among all the attributes, values and groups, by Bonferroni's bound. */
    private static final double FALSE_ALARM = 0.01;
    /** In a share or a mean rank. In a large network, smaller differences are real but not worth a reader's time. */
    private static final double LEAST_DIFFERENCE = 0.15;
    /** A name holds for at least this share of the members, and takes in further values until it reaches the second. */
    private static final double LEAST_NAMED = 0.6;

    private static final double WELL_NAMED = 0.75;
    private static final int MOST_NAMED_VALUES = 4;
    /** A value with this share of a group, and twice its share overall, cannot be left out of the group's name. */
    private static final double NOTABLE = 0.1;
    /** A group in which values are known much less often than overall is not named by those that are. */
    private static final double AS_WELL_KNOWN = 0.7;
    /** Numbers are cut into so many classes of equal size where categories are needed. */
    private static final int CLASSES = 8;
    /** Whole numbers with up to this many values may be codes, such as grades or departments. */
    private static final int MOST_CODES = 50;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern UNKNOWN = Pattern.compile("(?i)|na|n/a|nan|null|unknown|[-?]");
    /** Values that mean nothing without the attribute's name. */
    private static final Pattern BARE = Pattern.compile("(?i)\\P{L}*|[a-z]|true|false|yes|no|none|other");

    /** Titles under which numbers are only codes, and have no order. */
    private static final Pattern CODES =
            Pattern.compile("(?i)(.*[ _])?(group|class|cluster|community|category|type|code|department|party)");

    private final String attribute;
    private final String title;
    private final int attributeCount;
    private final Network network;
    private final Slots slots;
    /** By mode. Where no node of a mode has a value, the attribute is not about that mode. */
    private final boolean[] applies = new boolean[2];

    private final List<String> values = new ArrayList<>();
    /** By slot: an index into the values, or -1. */
    private final int[] codes;

    private final Sums overall;
    private final int nodes;
    /** By value, and empty unless all are numbers. */
    private final double[] numbers;

    private final boolean categories;
    private final double[] ranks;
    private final double rankVariance;
    private final double overallMedian;

    Contrast(NodeAttribute source, int attributeCount, Network network) {
        title = source.name;
        attribute = Figures.label(source.name);
        this.attributeCount = attributeCount;
        this.network = network;
        slots = network.slots();
        codes = encode(source.valueOfSlot);
        for (int slot = 0; slot < codes.length; slot++) {
            applies[network.mode(slots.node(slot))] |= codes[slot] >= 0;
        }
        overall = sum(1, slot -> 0).get(0);
        nodes = overall.nodes;
        numbers = values.stream().allMatch(NUMBER.asMatchPredicate())
                ? values.stream().mapToDouble(Double::parseDouble).toArray()
                : new double[0];
        categories = numbers.length == 0
                || (numbers.length <= MOST_CODES
                        && Arrays.stream(numbers).allMatch(number -> number == Math.rint(number)));
        ranks = new double[numbers.length];
        double below = 0;
        double variance = 0;
        for (int code : numbers.length == 0 ? List.<Integer>of() : ascending(overall)) {
            ranks[code] = below + overall.share(code) / 2;
            below += overall.share(code);
            variance += overall.share(code) * (ranks[code] - 0.5) * (ranks[code] - 0.5);
        }
        rankVariance = variance;
        overallMedian = numbers.length == 0 ? Double.NaN : median(overall);
    }

    String title() {
        return title;
    }

    /** The slot's category, or the class of its number; -1 if it is unknown. */
    int category(int slot) {
        return categories || codes[slot] < 0 ? codes[slot] : (int) (CLASSES * ranks[codes[slot]]);
    }

    /** The share of the slots that have a value. */
    double known() {
        return overall.known();
    }

    int categoryCount() {
        return categories ? values.size() : CLASSES;
    }

    /** The one value that all the slots have, or an empty text. */
    String common(int[] some) {
        boolean same = some.length > 0 && Arrays.stream(some).allMatch(slot -> codes[slot] == codes[some[0]]);
        return same && codes[some[0]] >= 0 ? values.get(codes[some[0]]) : "";
    }

    /** The few values that most of some slots have, and that the others have less. The mark tells if it holds for most. */
    Mark against(int[] some, int[] others) {
        double[] own = shares(some);
        double[] theirs = shares(others);
        List<String> named = new ArrayList<>();
        double share = 0;
        double usual = 0;
        for (int code : IntStream.range(0, categories ? values.size() : 0)
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -own[code]))
                .collect(Collectors.toList())) {
            if (share < 0.5
                    && named.size() < MOST_NAMED_VALUES
                    && own[code] >= NOTABLE / 2
                    && own[code] >= 2 * theirs[code]) {
                named.add(Figures.label(values.get(code)));
                share += own[code];
                usual += theirs[code];
            }
        }
        return new Mark("", share - usual, prefix(named) + Figures.series(named), share >= 0.5);
    }

    private double[] shares(int[] some) {
        double[] shares = new double[values.size()];
        Arrays.stream(some).filter(slot -> codes[slot] >= 0).forEach(slot -> shares[codes[slot]] += 1.0 / some.length);
        return shares;
    }

    /** False if all nodes have one value, or each has a text of its own. */
    boolean isUsable() {
        return values.size() > 1 && (numbers.length > 0 || values.size() != nodes);
    }

    /** A mark for each of the first so many groups. Slots of later groups count only towards the whole. */
    List<Mark> marks(int groups, IntUnaryOperator groupOfSlot) {
        double level = FALSE_ALARM / attributeCount / Math.max(1, groups) / (categories && numbers.length > 0 ? 2 : 1);
        return sum(groups, groupOfSlot).stream()
                .map(group -> mark(group, level))
                .collect(Collectors.toList());
    }

    private Mark mark(Sums group, double level) {
        if (group.total == 0) {
            return Mark.NONE;
        }
        Mark category = categories ? category(group, level / values.size()) : Mark.NONE;
        if (numbers.length == 0
                || category.telling
                || (categories && CODES.matcher(title).matches())) {
            return category;
        }
        Mark number = number(group, level);
        return categories && number.words.isEmpty() ? category : number;
    }

    private Mark category(Sums group, double level) {
        List<Integer> commonest = new ArrayList<>(group.counts.keySet());
        commonest.sort(
                Comparator.<Integer>comparingDouble(code -> -group.share(code)).thenComparing(values::get));
        List<String> named = new ArrayList<>();
        double share = 0;
        double usual = 0;
        boolean whole = true;
        for (int code : commonest) {
            boolean notable = group.share(code) >= Math.max(NOTABLE, 2 * overall.share(code)) && !named.isEmpty();
            boolean needed = share < WELL_NAMED && group.share(code) - overall.share(code) >= LEAST_DIFFERENCE;
            if (notable || (needed && chance(group, code) < level)) {
                whole &= named.size() < MOST_NAMED_VALUES;
                if (whole) {
                    named.add(values.get(code));
                    share += group.share(code);
                    usual += overall.share(code);
                }
            }
        }
        named.sort(null);
        boolean telling = whole
                && share >= LEAST_NAMED
                && share - usual >= (1 - usual) / 2
                && (share * group.known() >= 0.5 || group.known() >= AS_WELL_KNOWN * overall.known());
        String name = telling
                ? name(named)
                : name(List.of(values.get(commonest.get(0)))) + " ("
                        + Figures.percent(group.known() * group.share(commonest.get(0))) + ")";
        String words = Figures.percent(share * group.known()) + " " + attribute + " "
                + Figures.label(String.join(" or ", named))
                + (group.known() < 0.95 ? " (" + Figures.percent(share) + " of those with a value)" : "")
                + ", against " + Figures.percent(usual * overall.known()) + " overall";
        return new Mark(
                named.isEmpty() ? "" : words,
                (share - usual) * Math.min(1, group.known() / overall.known()),
                name,
                telling);
    }

    /** Fisher's exact test, one-sided. */
    private double chance(Sums group, int code) {
        int drawn = (int) Math.round(group.effectiveNodes());
        int marked = Math.max(1, (int) Math.round(overall.share(code) * nodes));
        int found = Math.min(marked, (int) Math.round(group.share(code) * drawn));
        return new HypergeometricDistribution(null, nodes, marked, drawn).upperCumulativeProbability(found);
    }

    /** The rank-sum test, which a few huge values cannot sway. */
    private Mark number(Sums group, double level) {
        double shift = group.counts.keySet().stream()
                .mapToDouble(code -> group.share(code) * (ranks[code] - 0.5))
                .sum();
        double drawn = group.effectiveNodes();
        double error = Math.sqrt(rankVariance / drawn * Math.max(1, nodes - drawn) / Math.max(1, nodes - 1));
        String own = text(median(group));
        String usual = text(overallMedian);
        boolean marked = Math.abs(shift) >= LEAST_DIFFERENCE
                && !own.equals(usual)
                && Erf.erfc(Math.abs(shift) / error / Math.sqrt(2)) < level;
        String name = "median " + attribute + " " + own;
        return new Mark(marked ? name + ", against " + usual + " overall" : "", Math.abs(shift), name, false);
    }

    /** Four digits may be a year. */
    private static String text(double number) {
        String text = Figures.significant(number, 3);
        return Math.abs(number) < 10_000 ? text.replace(",", "") : text;
    }

    private String name(List<String> named) {
        return prefix(named) + String.join(" + ", named);
    }

    private String prefix(List<String> named) {
        return named.stream().anyMatch(BARE.asMatchPredicate()) ? attribute + " " : "";
    }

    private double median(Sums sums) {
        long below = 0;
        for (int code : ascending(sums)) {
            below += sums.counts.getOrDefault(code, 0);
            if (2 * below >= sums.total) {
                return numbers[code];
            }
        }
        return Double.NaN;
    }

    private List<Integer> ascending(Sums sums) {
        return sums.counts.keySet().stream()
                .sorted(Comparator.comparingDouble(code -> numbers[code]))
                .collect(Collectors.toList());
    }

    private int[] encode(IntFunction<String> valueOfSlot) {
        Map<String, Integer> known = new HashMap<>();
        return IntStream.range(0, slots.size())
                .map(slot -> known.computeIfAbsent(valueOfSlot.apply(slot).strip(), value -> {
                    if (UNKNOWN.matcher(value).matches()) {
                        return -1;
                    }
                    // Gephi spells the 5 of a file as 5.0, and both must give one name.
                    values.add(
                            value.endsWith(".0") && NUMBER.matcher(value).matches()
                                    ? value.substring(0, value.length() - 2)
                                    : value);
                    return values.size() - 1;
                }))
                .toArray();
    }

    private List<Sums> sum(int groups, IntUnaryOperator groupOfSlot) {
        List<Sums> sums = Stream.generate(Sums::new).limit(groups).collect(Collectors.toList());
        for (int slot = 0, end = 0; slot < codes.length; slot = end) {
            int group = groupOfSlot.applyAsInt(slot);
            do {
                end++;
            } while (slots.hasNext(end - 1) && codes[end] == codes[slot] && groupOfSlot.applyAsInt(end) == group);
            if (group < groups && codes[slot] >= 0) {
                sums.get(group).add(slots.node(slot), codes[slot], end - slot);
            } else if (group < groups && applies[network.mode(slots.node(slot))]) {
                sums.get(group).missing += end - slot;
            }
        }
        return sums;
    }

    /** The values of one group's slots, which must come node by node. */
    private static final class Sums {
        final Map<Integer, Integer> counts = new HashMap<>();
        int total;
        int missing;
        int nodes;
        private double squares;
        private int lastNode = -1;
        private int slotsOfLast;

        void add(int node, int code, int slotCount) {
            if (node != lastNode) {
                lastNode = node;
                slotsOfLast = 0;
                nodes++;
            }
            squares += slotCount * (2.0 * slotsOfLast + slotCount);
            slotsOfLast += slotCount;
            total += slotCount;
            counts.merge(code, slotCount, Integer::sum);
        }

        /** The share of the slots that have a value. */
        double known() {
            return (double) total / (total + missing);
        }

        /** Among the slots that have a value. */
        double share(int code) {
            return (double) counts.getOrDefault(code, 0) / total;
        }

        double effectiveNodes() {
            return (double) total * total / squares;
        }
    }
}
