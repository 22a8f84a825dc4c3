package org.dim3.internal.output.names;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;

/** Gives groups their default names: by an attribute, or else by their best-known members. */
final class Naming {
    /** A label such as 1426 or n17 tells a reader less than the group's own number does. */
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{M}.']*\\p{L}|\\p{IsIdeographic}");

    private static final int NAMED_MEMBERS = 2;
    /** In letters. Two members that take more give way to one. */
    private static final int LONGEST = 30;

    /** In pixels. A name may join several values of an attribute, and legends wrap it. */
    private static final int WIDEST_VALUES = 520;

    private static final int SAMPLED_LABELS = 2000;

    private final Network network;
    private final String attribute;
    private final boolean insisted;

    /** An attribute that the user insisted on also names the groups that it fits badly, and says how badly. */
    Naming(Network network, String attribute, boolean insisted) {
        this.network = network;
        this.attribute = attribute;
        this.insisted = insisted;
    }

    /** The attribute that gives telling names to the most nodes, or an empty text. */
    static String mostTelling(List<String> attributes, List<Portrait> groups) {
        String best = "";
        double most = 0;
        for (String attribute : attributes) {
            double score = groups.stream()
                    .filter(group -> group.mark(attribute).telling)
                    .mapToDouble(group -> group.sizes().getSum() * group.mark(attribute).strength)
                    .sum();
            if (score > most) {
                best = attribute;
                most = score;
            }
        }
        return best;
    }

    /** Of two modes, the one whose labels have more letters for their length, if by a clear margin; or else the first. */
    static int modeWithNames(Network network) {
        double[] letters = new double[2];
        double[] all = {1, 1};
        for (int node = 0; node < network.nodeCount(); node += 1 + network.nodeCount() / SAMPLED_LABELS) {
            String label = Figures.node(network, node);
            letters[network.mode(node)] += WORD.matcher(label).find()
                    ? label.codePoints()
                            .filter(point -> Character.isLetter(point) || point == ' ')
                            .count()
                    : 0;
            all[network.mode(node)] += label.length();
        }
        return letters[1] / all[1] > letters[0] / all[0] + 0.2 ? 1 : 0;
    }

    /** No two are alike, except that a group with nothing to go by has an empty name. */
    List<String> names(List<Portrait> groups) {
        List<String> names = groups.stream().map(this::name).collect(Collectors.toList());
        IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(names::get))
                .forEach((name, alike) -> {
                    if (!name.isEmpty() && alike.size() > 1) {
                        List<String> differences = differences(
                                name, alike.stream().map(groups::get).collect(Collectors.toList()));
                        IntStream.range(0, alike.size())
                                .forEach(at -> names.set(alike.get(at), name + " (" + differences.get(at) + ")"));
                    }
                });
        return names;
    }

    /** Tells namesakes apart by the first of these that can: another attribute, their times, a member, or their order. */
    private List<String> differences(String name, List<Portrait> alike) {
        return Stream.<Function<Portrait, String>>of(
                        group -> group.nameBesides(attribute), group -> time(group, alike), group -> members(group, 1))
                .map(way -> alike.stream().map(way).collect(Collectors.toList()))
                .filter(words -> words.stream().noneMatch(name::contains)
                        && Set.copyOf(words).size() == alike.size())
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(1, alike.size())
                        .mapToObj(part -> "part " + part)
                        .collect(Collectors.toList()));
    }

    /** Empty unless the group has a stretch of time to itself. */
    private String time(Portrait group, List<Portrait> alike) {
        IntSummaryStatistics span = group.span();
        boolean alone = group.lifetime() > 0
                && alike.stream()
                        .filter(other -> !other.equals(group))
                        .allMatch(other -> other.span().getMin() > span.getMax()
                                || other.span().getMax() < span.getMin());
        if (!alone) {
            return "";
        }
        return span.getMin() == 0
                ? "until " + Figures.when(network, span.getMax())
                : "from " + Figures.when(network, span.getMin());
    }

    /** Sub-communities that would all repeat their community's name go by their members instead. */
    List<String> partNames(List<Portrait> parts) {
        List<String> names = names(parts);
        for (int part = 0; part < names.size(); part++) {
            String members = members(parts.get(part), NAMED_MEMBERS);
            if (!members.isEmpty() && !names.get(part).equals(name(parts.get(part))) && !names.contains(members)) {
                names.set(part, members);
            }
        }
        return names;
    }

    private String name(Portrait group) {
        if (group.lifetime() == 0) {
            return "No main members";
        }
        Mark mark = group.mark(attribute);
        return mark.telling || (insisted && !mark.name.isEmpty())
                ? Figures.shorten(mark.name, WIDEST_VALUES)
                : members(group, NAMED_MEMBERS);
    }

    private String members(Portrait group, int most) {
        List<String> labels = group.core().stream()
                .limit(most)
                .map(node -> Figures.node(network, node))
                .collect(Collectors.toList());
        String joined = String.join(" & ", labels);
        if (!labels.stream().allMatch(WORD.asPredicate())) {
            return "";
        }
        return labels.size() > 1 && joined.length() > LONGEST
                ? Figures.shorten(labels.get(0), 180) + " & others"
                : joined;
    }
}
