package org.dim3.internal.model.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.snapshots.Words;

/** Reads the node columns that the settings name as evidence, or as the communities of fixed nodes. */
public final class NodeKnowledge {
    private static final String USE = "--use-attribute (in Gephi: Attributes as evidence)";
    private static final String FIX = "--fix (in Gephi: Fixed nodes)";
    private static final int BINS = 6;
    /** Whole numbers may be codes, such as departments, which bins would merge. They are if few, and each is common. */
    private static final int MOST_CODES = 50;

    private static final int NODES_PER_CODE = 10;
    private static final int MOST_CATEGORIES = 1000;

    private NodeKnowledge() {}

    /** Throws {@link InputException} for a column that is missing or cannot serve. */
    public static Network add(Network network, Settings settings) {
        Knowledge knowledge = network.knowledge();
        if (!settings.usedAttributes().isBlank()) {
            requireDefaultModel(settings, USE);
            knowledge = knowledge.withCovariates(listed(network, settings.usedAttributes()).stream()
                    .map(attribute -> covariate(attribute, network))
                    .collect(Collectors.toList()));
        }
        if (!settings.fixColumn().isBlank()) {
            requireDefaultModel(settings, FIX);
            Attribute column = require(network, settings.fixColumn(), FIX);
            if (knowledge.covariates().stream().anyMatch(each -> each.name().equals(column.name()))) {
                throw new InputException("The column " + Words.quote(column.name())
                        + " cannot both fix nodes and count as evidence. Leave out " + FIX + " or " + USE + ".");
            }
            Categories names = fixedNames(column, network, settings);
            knowledge = knowledge.withFixed(names.values, names.bySlot);
        }
        return knowledge.isEmpty() ? network : network.withKnowledge(knowledge);
    }

    static void requireDefaultModel(Settings settings, String option) {
        if (settings.sampler() != Sampler.SPARSE) {
            throw new InputException("The paper's samplers use only the ties, so they cannot take " + option
                    + ". Leave it out, or use the default method.");
        }
    }

    /** A column's own title may hold commas, so the longest run of parts that names one is taken. */
    private static List<Attribute> listed(Network network, String request) {
        List<String> parts = Arrays.asList(request.split(",", -1));
        List<Attribute> found = new ArrayList<>();
        int start = 0;
        while (start < parts.size()) {
            int end = parts.size();
            while (end > start + 1
                    && find(network, String.join(",", parts.subList(start, end)))
                            .isEmpty()) {
                end--;
            }
            String title = String.join(",", parts.subList(start, end));
            if (!title.isBlank()) {
                found.add(require(network, title, USE));
            }
            start = end;
        }
        return found.stream().distinct().collect(Collectors.toList());
    }

    private static Optional<Attribute> find(Network network, String title) {
        return network.attributes().stream()
                .filter(attribute -> attribute.name().equalsIgnoreCase(title.strip()))
                .findFirst();
    }

    private static Attribute require(Network network, String title, String option) {
        List<String> titles = network.attributes().stream().map(Attribute::name).collect(Collectors.toList());
        return find(network, title)
                .orElseThrow(() -> new InputException("The nodes have no attribute " + Words.quote(title) + " for "
                        + option + ". "
                        + (titles.isEmpty()
                                ? "They have none at all: add a node table."
                                : "They have " + Words.quoteAll(titles) + ".")));
    }

    private static Categories fixedNames(Attribute column, Network network, Settings settings) {
        Categories names = new Categories(column, network.slots());
        int count = names.values.size();
        if (count == 0) {
            throw unfit(column, "has no value for any node of the network", FIX);
        }
        if (count > MOST_CATEGORIES || count > Math.max(2, network.nodeCount() / 2)) {
            throw unfit(
                    column,
                    "names " + Words.number(count) + " communities for " + Words.count(network.nodeCount(), "node")
                            + ", which is too many",
                    FIX);
        }
        if (settings.communities() > 0 && settings.communities() < count) {
            throw unfit(
                    column,
                    "names " + count + " communities, more than the " + settings.communities() + " that were asked for",
                    FIX);
        }
        return names;
    }

    private static Covariate covariate(Attribute column, Network network) {
        Categories found = new Categories(column, network.slots());
        int count = found.values.size();
        if (count < 2) {
            throw unfit(column, count == 0 ? "has no value for any node of the network" : "has only one value", USE);
        }
        found.strayText().ifPresent(text -> {
            throw new InputException("The column " + Words.quote(column.name()) + " holds numbers, but also "
                    + Words.quote(text) + ". Correct or empty that cell to use it with " + USE + ".");
        });
        double[] numbers = found.numbers();
        boolean codes = count > BINS
                && count <= MOST_CODES
                && found.nodes >= NODES_PER_CODE * count
                && Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
        if (numbers.length > 0 && !codes) {
            return binned(
                    column.name(),
                    network,
                    Arrays.stream(found.bySlot)
                            .mapToDouble(category -> category < 0 ? Double.NaN : numbers[category])
                            .toArray());
        }
        if (count > MOST_CATEGORIES || count > Math.max(2, found.nodes / 2)) {
            throw unfit(
                    column,
                    "has " + Words.number(count) + " different values among " + Words.count(found.nodes, "node")
                            + ", so too few nodes share one",
                    USE);
        }
        return new Covariate(column.name(), network.slots(), count, found.bySlot, new double[0]);
    }

    /** Bins of about equal size. Equal numbers share a bin, and a few distinct numbers have one each. */
    private static Covariate binned(String name, Network network, double[] numbers) {
        double[] sorted =
                Arrays.stream(numbers).filter(Double::isFinite).sorted().toArray();
        double[] distinct = Arrays.stream(sorted).distinct().toArray();
        double[] lowest = distinct.length <= BINS ? distinct : lowestOfBins(sorted);
        int[] bins = Arrays.stream(numbers)
                .mapToInt(number ->
                        (int) Arrays.stream(lowest).filter(low -> low <= number).count() - 1)
                .toArray();
        return new Covariate(name, network.slots(), lowest.length, bins, numbers);
    }

    /** Each bin takes its share of what is left, so that a mass of zeros does not use up the bins. */
    private static double[] lowestOfBins(double[] sorted) {
        IntStream.Builder starts = IntStream.builder();
        int start = 0;
        for (int left = BINS; start < sorted.length; left--) {
            starts.add(start);
            int end = start + Math.max(1, (sorted.length - start) / left);
            int firstEqual = end - 1;
            while (firstEqual > start && sorted[firstEqual - 1] == sorted[firstEqual]) {
                firstEqual--;
            }
            int pastEqual = end;
            while (pastEqual < sorted.length && sorted[pastEqual] == sorted[end - 1]) {
                pastEqual++;
            }
            start = firstEqual > start && end - firstEqual < pastEqual - end ? firstEqual : pastEqual;
        }
        return starts.build().mapToDouble(at -> sorted[at]).toArray();
    }

    private static InputException unfit(Attribute column, String fault, String option) {
        return new InputException(
                "The column " + Words.quote(column.name()) + " " + fault + ". Choose another for " + option + ".");
    }
}
