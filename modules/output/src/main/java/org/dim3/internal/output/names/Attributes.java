package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Slots;

/** What the user's node attributes can say about a fit, and about any set of its nodes. */
final class Attributes {
    /** A column of this title says what kind of thing each node is. */
    private static final Pattern KIND = Pattern.compile("(?i)(node[ _]?)?(mode|type|kind)");

    private static final Pattern NOUN = Pattern.compile("[a-z]{3,20}");
    /** A finer attribute tells more, and is preferred if it sets the nodes apart this nearly as well as the best. */
    private static final double NEARLY = 0.5;

    private static final double LEAST_STRENGTH = 0.3;

    /** Those that could name the communities. */
    final List<Contrast> usable = new ArrayList<>();
    /** The strongest first. */
    final List<Association> associations = new ArrayList<>();

    /** What to call the nodes of each of two modes. */
    final List<String> modeNouns = Arrays.asList("source node", "target node");

    private final List<Contrast> kinds = new ArrayList<>();

    Attributes(Fit fit, List<NodeAttribute> attributes) {
        Set<String> seen = new HashSet<>();
        for (NodeAttribute attribute : attributes) {
            Contrast contrast = new Contrast(attribute, attributes.size(), fit.network());
            boolean isKind = KIND.matcher(attribute.name).matches();
            boolean ofModes = isKind && fit.network().modeCount() == 2 && contrast.categoryCount() == 2;
            if (isKind) {
                kinds.add(contrast);
            }
            boolean asked = attribute.name.equalsIgnoreCase(fit.settings().nameBy());
            if ((asked || (contrast.isUsable() && !ofModes)) && seen.add(attribute.name)) {
                usable.add(contrast);
                if (fit.memberships().majorCount() > 1 && contrast.isUsable() && !wasUsed(fit, attribute.name)) {
                    associations.add(new Association(contrast, fit.memberships()));
                }
            }
        }
        Slots slots = fit.network().slots();
        for (int mode = 0; mode < 2 && fit.network().modeCount() == 2; mode++) {
            int wanted = mode;
            String noun = noun(IntStream.range(0, slots.size())
                    .filter(slot -> fit.network().mode(slots.node(slot)) == wanted)
                    .toArray());
            modeNouns.set(mode, noun.equals("node") ? modeNouns.get(mode) : noun);
        }
        associations.sort(Comparator.comparingDouble(each -> -each.explained()));
    }

    /** Whether the column entered the fit, as evidence or by fixing nodes. That it matches the result is then no finding. */
    static boolean wasUsed(Fit fit, String title) {
        return title.equalsIgnoreCase(fit.settings().fixColumn().strip())
                || fit.network().knowledge().covariates().stream()
                        .anyMatch(each -> each.name().equals(title));
    }

    /** The user's word for these slots' nodes, or else "node". */
    String noun(int[] slots) {
        return kinds.stream()
                .map(kind -> kind.common(slots).toLowerCase(Locale.ROOT))
                .filter(NOUN.asMatchPredicate())
                .findFirst()
                .orElse("node");
    }

    /** Values that most of the slots have and the others seldom do, as in "PMDB and PP"; empty if there are none. */
    String mostly(int[] slots, int[] others) {
        List<Mark> marks = usable.stream()
                .sorted(Comparator.comparingInt(contrast -> -contrast.categoryCount()))
                .map(contrast -> contrast.against(slots, others))
                .filter(mark -> mark.telling && mark.strength >= LEAST_STRENGTH)
                .collect(Collectors.toList());
        double best = marks.stream().mapToDouble(mark -> mark.strength).max().orElse(0);
        return marks.stream()
                .filter(mark -> mark.strength >= NEARLY * best)
                .map(mark -> mark.name)
                .findFirst()
                .orElse("");
    }
}
