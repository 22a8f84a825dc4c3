package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.canvas.Figures;

/** Gives groups their default names: by an attribute, or else by their best-known members. */
final class Naming {
    /** A label such as 1426 or n17 tells a reader less than the group's own number does. */
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{M}.']*\\p{L}|\\p{IsIdeographic}");

    private static final int NAMED_MEMBERS = 2;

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

    /** No two are alike, except that a group with nothing to go by has an empty name. */
    List<String> names(List<Portrait> groups) {
        List<String> plain = groups.stream().map(this::name).collect(Collectors.toList());
        Map<String, Long> uses = plain.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (int group = 0; group < plain.size(); group++) {
            String name = plain.get(group);
            String member = members(groups.get(group), 1);
            if (!name.isEmpty() && uses.getOrDefault(name, 0L) > 1) {
                String withMember = name + ", with " + member;
                name = !member.isEmpty() && !name.contains(member) && taken.add(withMember)
                        ? withMember
                        : name + " #" + (group + 1);
            }
            names.add(name);
        }
        return names;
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
                ? Figures.label(mark.name)
                : members(group, NAMED_MEMBERS);
    }

    private String members(Portrait group, int most) {
        List<String> labels = group.core().stream()
                .limit(most)
                .map(node -> Figures.node(network, node))
                .collect(Collectors.toList());
        return labels.stream().allMatch(WORD.asPredicate()) ? String.join(" & ", labels) : "";
    }
}
