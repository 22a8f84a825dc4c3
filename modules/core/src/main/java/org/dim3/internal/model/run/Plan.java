package org.dim3.internal.model.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Components;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Piece;

/**
 * Splits a network into the pieces that are fitted, each on its own, and those that are too small to model. Pieces that
 * no tie joins can then never share a community. Fixed nodes count as joined. The network stays whole if they are not in the largest piece, for roles, and
 * when fewer communities are asked for than there are pieces.
 */
final class Plan {
    /** A piece with this many nodes is always modelled. In a small network, so is one with the root of its nodes. */
    private static final int ENOUGH_NODES = 12;

    /** The largest first. There is always one, which gives the traces even if it is minor itself. */
    final List<PieceFit> fitted = new ArrayList<>();

    final List<int[]> minors = new ArrayList<>();
    /** Whether even the largest piece is too small to model. */
    final boolean allMinor;

    Plan(Network network, Settings settings, Effort effort, Workers workers, Progress progress) {
        int[] fixed = IntStream.range(0, network.slots().size())
                .filter(slot -> network.knowledge().fixed(slot) >= 0)
                .map(network.slots()::node)
                .toArray();
        Components components = new Components(network, fixed);
        double enough = Math.max(2, Math.min(ENOUGH_NODES, Math.sqrt(network.nodeCount())));
        int majors = (int) Math.max(
                1,
                IntStream.range(0, components.count())
                        .filter(piece -> components.size(piece) >= enough)
                        .count());
        boolean tooFew = settings.communities() > 0 && settings.communities() < majors;
        boolean namedOutside = fixed.length > 0
                && (settings.communities() > 0
                        || components.size(0) < enough
                        || Arrays.binarySearch(components.nodes(0), fixed[0]) < 0);
        if (tooFew || namedOutside || settings.structure() == Structure.ROLES || settings.communities() == 1) {
            allMinor = false;
            fitted.add(new PieceFit(new Piece(network), settings, effort, workers, progress));
            return;
        }
        int[] counts = communityCounts(components, settings.communities(), majors);
        allMinor = settings.communities() == 0 && components.size(0) < enough;
        PieceFit largest =
                new PieceFit(components.piece(0), settings.withCommunities(counts[0]), effort, workers, progress);
        if (largest.structure() == Structure.ROLES && !allMinor) {
            boolean whole = largest.piece.network().equals(network);
            fitted.add(
                    whole
                            ? largest
                            : new PieceFit(
                                    new Piece(network),
                                    settings.withStructure(Structure.ROLES),
                                    effort,
                                    workers,
                                    Progress.NONE));
            return;
        }
        Settings others = settings.withStructure(Structure.COMMUNITIES).withDescriptive(largest.descriptive);
        PieceFit[] fits = new PieceFit[majors];
        workers.forEach(
                majors,
                piece -> fits[piece] = piece == 0
                        ? largest
                        : new PieceFit(
                                components.piece(piece),
                                others.withCommunities(counts[piece]),
                                effort,
                                workers,
                                Progress.NONE));
        fitted.addAll(List.of(fits));
        IntStream.range(allMinor ? 0 : majors, components.count())
                .mapToObj(components::nodes)
                .forEach(minors::add);
    }

    /** For each piece that is fitted, its share of a given number of communities, by size; otherwise 0. */
    private static int[] communityCounts(Components components, int wanted, int majors) {
        int[] counts = new int[majors];
        for (int dealt = 0; dealt < wanted; dealt++) {
            counts[
                    dealt < counts.length
                            ? dealt
                            : IntStream.range(0, counts.length)
                                    .boxed()
                                    .max(Comparator.comparingDouble(
                                            piece -> components.size(piece) / (counts[piece] + 1.0)))
                                    .orElseThrow()]++;
        }
        return counts;
    }
}
