package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.output.canvas.Figures;

/** A fit as people are shown it: with a portrait, a name and a colour for each community. Immutable. */
public final class Presentation {
    /** The choice of attribute that names communities by their members alone. An empty one leaves it to DIM3. */
    public static final String BY_MEMBERS = "none";

    private final Fit fit;
    private final List<Portrait> communities;
    private final List<Portrait> parts;
    private final Attributes attributes;
    private final TieFigures ties;
    private final String choice;
    private final Map<Integer, String> ownNames;
    private final Map<Integer, Integer> ownColours;
    private final String attribute;
    private final Legend legend;

    private Presentation(
            Fit fit,
            List<Portrait> communities,
            List<Portrait> parts,
            Attributes attributes,
            TieFigures ties,
            String choice,
            Map<Integer, String> ownNames,
            Map<Integer, Integer> ownColours) {
        this.fit = fit;
        this.communities = communities;
        this.parts = parts;
        this.attributes = attributes;
        this.ties = ties;
        this.choice = choice;
        this.ownNames = Map.copyOf(ownNames);
        this.ownColours = Map.copyOf(ownColours);
        List<Portrait> major = communities.subList(0, fit.memberships().majorCount());
        Optional<String> insisted =
                attributes().stream().filter(choice::equalsIgnoreCase).findFirst();
        attribute = choice.isEmpty() ? Naming.mostTelling(attributes(), major) : insisted.orElse("");
        Naming naming = new Naming(fit.network(), attribute, insisted.isPresent());
        // Two members would be a poor name for the whole network.
        List<String> names =
                communities.size() == 1 && major.size() == 1 ? new ArrayList<>(List.of("")) : naming.names(major);
        KnownNames.apply(fit, choice, names);
        ownNames.forEach(names::set);
        List<Integer> colours = IntStream.range(0, major.size())
                .mapToObj(community -> ownColours.getOrDefault(community, Palette.rgb(community)))
                .collect(Collectors.toList());
        legend = new Legend(
                fit.memberships(),
                names,
                colours,
                naming.partNames(parts),
                fit.run().structure() == Structure.ROLES);
    }

    public static Presentation of(Fit fit) {
        return of(fit, List.of());
    }

    public static Presentation of(Fit fit, List<NodeAttribute> attributes) {
        Memberships memberships = fit.memberships();
        int[] parents = memberships.parents();
        // Unaligned nodes are a group after the others, which is then dropped.
        IntUnaryOperator communityOf =
                slot -> memberships.isUnaligned(slot) ? memberships.communityCount() : memberships.main(slot);
        IntUnaryOperator partOf =
                slot -> memberships.isUnaligned(slot) ? parents.length : memberships.subcommunity(slot);
        List<Portrait> communities = Portrait.of(fit, memberships.communityCount(), communityOf);
        boolean divided = Arrays.stream(parents).distinct().count() < parents.length;
        List<Portrait> parts = divided
                ? Portrait.of(fit, parents.length, partOf).subList(0, (int) Arrays.stream(parents)
                        .filter(parent -> !memberships.isMinor(parent))
                        .count())
                : List.of();
        Attributes known = new Attributes(fit, attributes);
        for (Contrast contrast : known.usable) {
            boolean used = Attributes.wasUsed(fit, contrast.title());
            add(contrast.title(), used, contrast.marks(memberships.majorCount(), communityOf), communities);
            if (divided) {
                add(contrast.title(), used, contrast.marks(parts.size(), partOf), parts);
            }
        }
        return new Presentation(
                fit,
                communities,
                parts,
                known,
                new TieFigures(fit),
                fit.settings().nameBy(),
                Map.of(),
                Map.of());
    }

    public Fit fit() {
        return fit;
    }

    public Legend legend() {
        return legend;
    }

    public Portrait community(int community) {
        return communities.get(community);
    }

    /** Takes one of {@link Legend#parts}. */
    public Portrait part(int subcommunity) {
        return parts.get(subcommunity);
    }

    /** Those that could name the communities. */
    public List<String> attributes() {
        return attributes.usable.stream().map(Contrast::title).collect(Collectors.toList());
    }

    /** How much of the division each attribute explains, the strongest first. */
    public List<Association> associations() {
        return Collections.unmodifiableList(attributes.associations);
    }

    /** How far each kind and sign of tie follows the communities. It is empty if the ties are all alike. */
    public List<TieKind> kinds() {
        return ties.kinds;
    }

    /** The fixed nodes that the ties strongly contradict, the strongest first. */
    public List<Contradiction> contradictions() {
        return ties.contradictions;
    }

    /** Empty if no tie is hostile. */
    public Optional<Hostility> hostility() {
        return ties.hostility;
    }

    /** A community's profile apart from its size, as short lines. */
    public List<String> sentences(int community) {
        List<String> lines = new ArrayList<>(community(community).sentences(fit.network()));
        hostility().ifPresent(hostility -> lines.add(hostility.words(community, legend)));
        return lines;
    }

    /** The user's word for these slots' nodes, such as "deputy", or else "node". */
    public String noun(int[] slots) {
        return attributes.noun(slots);
    }

    /** For a network of two modes, as in "310 deputies and 42 positions", in the average snapshot that has the group. */
    public String modeSizes(Portrait group) {
        return IntStream.range(0, 2)
                .mapToObj(mode -> Figures.count(Math.round(group.meanSize(mode)), attributes.modeNouns.get(mode)))
                .collect(Collectors.joining(" and ", "", fit.network().snapshotCount() > 1 ? " on average" : ""));
    }

    /** Attribute values that most of the slots have and the others seldom do, as in "PMDB and PP"; empty if there are none. */
    public String mostly(int[] slots, int[] others) {
        return attributes.mostly(slots, others);
    }

    /** The attribute that the default names come from; empty if they all come from members. */
    public String attribute() {
        return attribute;
    }

    /** As {@link Settings#nameBy()}. */
    public String choice() {
        return choice;
    }

    public Presentation namedBy(String next) {
        return with(next, ownNames, ownColours);
    }

    /** The name that the user gave, or an empty one. */
    public String ownName(int community) {
        return ownNames.getOrDefault(community, "");
    }

    public boolean hasOwnColour(int community) {
        return ownColours.containsKey(community);
    }

    /** A blank name brings back the default one. */
    public Presentation withName(int community, String name) {
        Map<Integer, String> names = new HashMap<>(ownNames);
        names.compute(major(community), (key, old) -> name.isBlank() ? null : name.strip());
        return with(choice, names, ownColours);
    }

    public Presentation withRgb(int community, int rgb) {
        Map<Integer, Integer> colours = new HashMap<>(ownColours);
        colours.put(major(community), rgb & 0xFFFFFF);
        return with(choice, ownNames, colours);
    }

    /** Replaces all that the user has chosen. The keys are major communities. */
    public Presentation with(String nextChoice, Map<Integer, String> names, Map<Integer, Integer> colours) {
        return new Presentation(fit, communities, parts, attributes, ties, nextChoice, names, colours);
    }

    /** Communities that match one of an earlier run take its colour and the user's name for it. The rest get unused colours. */
    public Presentation succeeding(Presentation earlier) {
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, Integer> colours = new HashMap<>();
        Succession.between(earlier.fit, fit).forEach((community, before) -> {
            colours.put(community, earlier.legend.rgb(before));
            if (!earlier.ownName(before).isEmpty()) {
                names.put(community, earlier.ownName(before));
            }
        });
        Set<Integer> taken = new HashSet<>(colours.values());
        for (int community = 0, next = 0; community < legend.majorCount(); community++) {
            while (!colours.containsKey(community)) {
                int rgb = Palette.rgb(next++);
                if (!taken.remove(rgb)) {
                    colours.put(community, rgb);
                }
            }
        }
        boolean sameSetting =
                fit.settings().nameBy().equals(earlier.fit.settings().nameBy());
        return with(sameSetting ? earlier.choice : choice, names, colours);
    }

    /** The default names that a fit with these settings keeps if it continues this one. Empty ones are made afresh. */
    public List<String> namesToKeep(Settings next) {
        Legend defaults = with(choice, Map.of(), Map.of()).legend;
        boolean keeps =
                next.nameBy().isEmpty() || next.nameBy().equals(fit.settings().nameBy());
        return IntStream.range(0, legend.majorCount())
                .mapToObj(community -> keeps && !defaults.name(community).equals(Legend.unnamed(community))
                        ? defaults.name(community)
                        : "")
                .collect(Collectors.toList());
    }

    private int major(int community) {
        if (community >= legend.majorCount()) {
            throw new InputException("Community " + (community + 1)
                    + " is one of the small separate groups, which share one name and one grey.");
        }
        return community;
    }

    /** An attribute that entered the fit may name a group, but is no finding about it. */
    private static void add(String attribute, boolean used, List<Mark> marks, List<Portrait> groups) {
        IntStream.range(0, marks.size())
                .forEach(group ->
                        groups.get(group).add(attribute, used ? marks.get(group).withoutWords() : marks.get(group)));
    }
}
