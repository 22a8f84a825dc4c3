package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.story.Assortativity;
import org.dim3.internal.output.canvas.Figures;

/** The hostile ties inside and between the major communities, of all kinds and over all snapshots. */
public final class Hostility {
    private static final int NAMED = 2;

    /** For each community, its hostile ties with each community that has any, itself included. */
    private final List<SortedMap<Integer, Integer>> counts = new ArrayList<>();

    private final int total;
    private final Assortativity assortativity;
    private final Compatibility shares;

    private Hostility(Fit fit, Pairs ties) {
        Memberships memberships = fit.memberships();
        while (counts.size() < memberships.majorCount()) {
            counts.add(new TreeMap<>());
        }
        for (int tie = 0; tie < ties.size(); tie++) {
            if (memberships.isMember(ties.source(tie)) && memberships.isMember(ties.target(tie))) {
                int one = memberships.main(ties.source(tie));
                int other = memberships.main(ties.target(tie));
                counts.get(one).merge(other, 1, Integer::sum);
                counts.get(other).merge(one, one == other ? 0 : 1, Integer::sum);
            }
        }
        total = ties.size();
        assortativity = Assortativity.of(fit, ties);
        shares = new Compatibility.Builder(counts.size()).build().observedIn(fit.network(), memberships, ties);
    }

    static Optional<Hostility> of(Fit fit) {
        return fit.network().hostileTieCount() == 0
                ? Optional.empty()
                : Optional.of(new Hostility(fit, fit.network().hostileTies()));
    }

    /** Its observed figures are the shares of pairs that are hostile. */
    public Compatibility shares() {
        return shares;
    }

    public int inside(int community) {
        return between(community, community);
    }

    /** With the members of other major communities. */
    public int across(int community) {
        return opponents(community).stream()
                .mapToInt(other -> between(community, other))
                .sum();
    }

    /** The other community that it has the most hostile ties with, or -1. */
    public int mainOpponent(int community) {
        return opponents(community).stream().findFirst().orElse(-1);
    }

    /** Those with the most hostile ties first. */
    private List<Integer> opponents(int community) {
        return row(community).keySet().stream()
                .filter(other -> other != community)
                .sorted(Comparator.comparingInt(other -> -between(community, other)))
                .collect(Collectors.toList());
    }

    /** For a community's profile, with no full stop. */
    public String words(int community, Legend legend) {
        List<String> named = opponents(community).stream()
                .limit(NAMED)
                .map(other -> Figures.count(between(community, other)) + " with " + legend.quoted(other))
                .collect(Collectors.toList());
        int rest = opponents(community).stream()
                .skip(NAMED)
                .mapToInt(other -> between(community, other))
                .sum();
        if (rest > 0) {
            named.add(Figures.count(rest) + " with others");
        }
        named.add((inside(community) == 0 ? "none" : Figures.count(inside(community))) + " inside");
        return row(community).isEmpty() ? "No hostile ties" : "Hostile ties: " + Figures.series(named);
    }

    /** Where the hostility lies in the whole network. */
    public String finding(Legend legend) {
        String sentence = "Of the " + Figures.count(total, "hostile tie") + ", "
                + Figures.percent(assortativity.inside()) + " lie inside a community, where chance would give "
                + Figures.percent(assortativity.expected()) + ".";
        return sentence
                + IntStream.range(0, counts.size())
                        .boxed()
                        .flatMap(one -> opponents(one).stream().limit(1).map(other -> List.of(one, other)))
                        .max(Comparator.comparingInt(pair -> between(pair.get(0), pair.get(1))))
                        .filter(pair -> counts.size() > 2)
                        .map(pair -> " The two communities with the most between them ("
                                + Figures.count(between(pair.get(0), pair.get(1))) + ") are "
                                + legend.quoted(pair.get(0)) + " and " + legend.quoted(pair.get(1)) + ".")
                        .orElse("");
    }

    private int between(int one, int other) {
        return row(one).getOrDefault(other, 0);
    }

    private Map<Integer, Integer> row(int community) {
        return community < counts.size() ? counts.get(community) : Map.of();
    }
}
