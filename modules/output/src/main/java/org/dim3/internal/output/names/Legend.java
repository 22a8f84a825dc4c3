package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Slots;
import org.dim3.internal.output.canvas.Figures;

/** The name and colour of each community and sub-community. They count from 0, and colours are 0xRRGGBB. */
public final class Legend {
    /** The most communities that a chart tells apart. */
    private static final int CHARTED = 50;
    /** The colour of every minor community. */
    public static final int MINOR = 0x9E9E9E;

    public static final String MINOR_NAME = "Small separate groups";
    /** Stands for a community where a share of a membership is in none of them. */
    public static final int REMAINDER = -1;

    private static final int REMAINDER_RGB = 0xC4C4C4;

    private final int communityCount;
    /** The minor communities that are one node with no tie. */
    private final int untied;

    private final List<String> names;
    private final List<Integer> colours;
    private final List<String> partNames;
    private final int[] parents;
    private final boolean roles;
    private final Map<Integer, int[]> shades = new ConcurrentHashMap<>();
    private final List<List<Integer>> parts = new ArrayList<>();

    /** Takes a name and a colour for each major community, and a name for each of their sub-communities. A name may be empty. */
    public Legend(
            Memberships memberships, List<String> names, List<Integer> colours, List<String> partNames, boolean roles) {
        this.roles = roles;
        communityCount = memberships.communityCount();
        untied = untied(memberships);
        this.names = List.copyOf(names);
        this.colours = List.copyOf(colours);
        this.partNames = List.copyOf(partNames);
        parents = memberships.parents();
        names.forEach(name -> parts.add(new ArrayList<>()));
        IntStream.range(0, parents.length)
                .filter(part -> parents[part] < names.size())
                .forEach(part -> parts.get(parents[part]).add(part));
    }

    private static int untied(Memberships memberships) {
        int[] sizes = new int[memberships.communityCount() - memberships.majorCount()];
        Slots slots = memberships.slots();
        for (int slot = 0; sizes.length > 0 && slot < slots.size(); slot++) {
            int minor = memberships.main(slot) - memberships.majorCount();
            if (minor >= 0 && slot == slots.first(slots.node(slot))) {
                sizes[minor]++;
            }
        }
        return (int) Arrays.stream(sizes).filter(size -> size == 1).count();
    }

    public int majorCount() {
        return names.size();
    }

    /** How many a chart of main communities has room and members for. Those with no main members are numbered last. */
    public int charted() {
        return (int)
                parts.stream().limit(CHARTED).filter(each -> !each.isEmpty()).count();
    }

    public int minorCount() {
        return communityCount - majorCount();
    }

    /** Whether the groups are roles, whose members tie to the same others. */
    public boolean roles() {
        return roles;
    }

    public String heading() {
        return roles ? "Roles" : "Communities";
    }

    /** As in "4 communities and 312 small separate groups". Nodes with no tie are no group, and go unmentioned. */
    public String count() {
        String majors = Figures.count(majorCount(), roles ? "role" : "community");
        return minorCount() == untied ? majors : (majorCount() == 0 ? "" : majors + " and ") + smallGroups();
    }

    private String smallGroups() {
        return Figures.count(minorCount() - untied, "small separate group");
    }

    /** The one line that stands for all minor communities. */
    public String minorLine() {
        String alone = Figures.count(untied, "node") + " with no tie";
        return untied == 0 ? smallGroups() : untied == minorCount() ? alone : smallGroups() + " and " + alone;
    }

    public String name(int community) {
        if (community == REMAINDER) {
            return "in no community";
        }
        if (community >= majorCount()) {
            return MINOR_NAME;
        }
        return names.get(community).isEmpty() ? byNumber(community) : names.get(community);
    }

    /** Of the major communities. */
    public List<String> names() {
        return IntStream.range(0, majorCount()).mapToObj(this::name).collect(Collectors.toList());
    }

    public static String unnamed(int community) {
        return "Community " + (community + 1);
    }

    private String byNumber(int community) {
        return roles ? "Role " + (community + 1) : unnamed(community);
    }

    /** Cut to fit a sentence or a table. */
    public String shortName(int community) {
        return Figures.label(name(community));
    }

    /** For a sentence, in which a name of several words needs quotation marks. */
    public String quoted(int community) {
        String name = shortName(community);
        return name.equals(unnamed(community)) || !name.contains(" ") ? name : '"' + name + '"';
    }

    /** The name after the number that the tables and Gephi's columns go by. */
    public String numbered(int community) {
        String name = name(community);
        boolean plain = community == REMAINDER || community >= majorCount() || name.equals(byNumber(community));
        return plain ? name : (community + 1) + ": " + Figures.label(name);
    }

    public int rgb(int community) {
        if (community == REMAINDER) {
            return REMAINDER_RGB;
        }
        return community >= majorCount() ? MINOR : colours.get(community) & 0xFFFFFF;
    }

    /** The community's sub-communities; none unless it has several. */
    public List<Integer> parts(int community) {
        return community >= majorCount() || parts.get(community).size() < 2
                ? List.of()
                : Collections.unmodifiableList(parts.get(community));
    }

    public boolean hasParts() {
        return parts.stream().anyMatch(each -> each.size() > 1);
    }

    public int partCount() {
        return parents.length;
    }

    public String partName(int part) {
        if (parts(parents[part]).isEmpty()) {
            return name(parents[part]);
        }
        return part < partNames.size() && !partNames.get(part).isEmpty()
                ? partNames.get(part)
                : "Sub-community " + (part + 1);
    }

    /** One of the colours around the parent's, as far as may be from those of its other sub-communities. */
    public int partRgb(int part) {
        List<Integer> siblings = parts(parents[part]);
        int parent = rgb(parents[part]);
        if (siblings.isEmpty()) {
            return parent;
        }
        return shades.computeIfAbsent(parents[part], key -> Palette.shades(parent, siblings.size()))[
                siblings.indexOf(part)];
    }

    /** A sentence to end a caption with, or nothing if every community is shown. */
    public String omissions(int shown) {
        return (shown >= majorCount() ? "" : " The " + shown + " largest communities are shown.")
                + (minorCount() == 0 ? "" : " It leaves out " + minorLine() + ".");
    }
}
