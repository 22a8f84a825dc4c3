package org.dim3.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.dim3.core.Settings;
import org.dim3.gephi.SampleFits;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MembershipGeometryTest {
    @ParameterizedTest
    @CsvSource({"3, 1, 1", "300, 1, 1", "40, 2, 30", "600, 3, 8", "900, 40, 8", "200, 200, 1"})
    void nodesDoNotOverlapAndSitNearestToTheirOwnAnchor(int nodes, int communities, double largest) {
        Fit fit = fit(nodes, communities);
        double[] radii = new SplittableRandom(1)
                .doubles(nodes)
                .map(draw -> 1 + (largest - 1) * draw * draw)
                .toArray();
        MembershipGeometry geometry = new MembershipGeometry(fit.memberships(), fit.compatibility(), radii);
        Positions positions = geometry.positions(1);

        for (int node = 0; node < nodes; node++) {
            int self = node;
            assertThat(IntStream.range(0, node)
                            .filter(other ->
                                    !(distance(positions, self, positions, other) >= radii[self] + radii[other])))
                    .isEmpty();
            if (node != 1) {
                assertThat(nearestAnchor(geometry, positions, node, communities))
                        .isEqualTo(node % communities);
            }
        }
    }

    @Test
    void thousandsOfMinorCommunitiesLieApartAndUnderTheRest() {
        Fit fit = SampleFits.fit(SampleFits.network(6000, 2000, 1), 2000, Settings.defaults());
        Memberships all = fit.memberships();
        int[] parts = IntStream.range(0, all.slots().size()).map(all::main).toArray();
        double[] radii = new double[6000];
        Arrays.fill(radii, 1);

        for (int major : new int[] {0, 2}) {
            Positions anchors =
                    new MembershipGeometry(all.withParts(major, parts), fit.compatibility(), radii).anchors();

            assertThat(IntStream.range(major, 2000)
                            .mapToDouble(anchors::y)
                            .max()
                            .orElseThrow())
                    .isLessThan(major == 0 ? 0 : Math.min(anchors.y(0), anchors.y(1)) - 4);
            assertThat(IntStream.range(major + 1, 2000)
                            .mapToDouble(minor -> Math.hypot(
                                    anchors.x(minor) - anchors.x(minor - 1), anchors.y(minor) - anchors.y(minor - 1)))
                            .min()
                            .orElseThrow())
                    .isGreaterThan(4);
        }
    }

    @Test
    void onlyTheNodeThatChangesSidesTravelsAndABridgeSitsBetween() {
        Fit fit = fit(90, 3);
        MembershipGeometry geometry = new MembershipGeometry(fit.memberships(), fit.compatibility(), equalRadii(90));
        Positions before = geometry.positions(0);
        Positions after = geometry.positions(2);
        Positions anchors = geometry.anchors();

        assertThat(nearestAnchor(geometry, after, 0, 3)).isEqualTo(1);
        assertThat(IntStream.range(1, 90).filter(node -> distance(before, node, after, node) > 20))
                .isEmpty();
        double side = distance(anchors, 0, anchors, 1);
        assertThat(distance(before, 1, anchors, 0) / side).isBetween(0.55, 0.87);
        assertThat(distance(before, 1, anchors, 1) / side).isBetween(0.13, 0.45);
    }

    @Test
    void compatibleCommunitiesAreNeighbours() {
        int count = 10;
        double[][] means = new double[count][count];
        for (int community = 0; community < count; community++) {
            Arrays.fill(means[community], 0.01);
            means[community][(community + 5) % count] = 0.2;
        }
        Positions anchors = new MembershipGeometry(
                        fit(100, count).memberships(), new Compatibility(means, means, means), equalRadii(100))
                .anchors();

        for (int community = 0; community < count; community++) {
            int self = community;
            double mean = IntStream.range(0, count)
                            .mapToDouble(other -> distance(anchors, self, anchors, other))
                            .sum()
                    / (count - 1);
            assertThat(distance(anchors, self, anchors, (self + 5) % count)).isLessThan(0.6 * mean);
        }
    }

    @Test
    void sizesThatMakeNoSenseStillGiveFinitePositions() {
        Fit fit = fit(4, 2);
        double[] radii = {0, -1, Double.NaN, 1e6};
        Positions positions = new MembershipGeometry(fit.memberships(), fit.compatibility(), radii).positions(0);
        assertThat(IntStream.range(0, 4).mapToDouble(node -> positions.x(node) + positions.y(node)))
                .allMatch(Double::isFinite);
    }

    private static Fit fit(int nodes, int communities) {
        return SampleFits.fit(SampleFits.network(nodes, communities, 3), communities, Settings.defaults());
    }

    private static double[] equalRadii(int nodes) {
        return IntStream.range(0, nodes).mapToDouble(node -> 10).toArray();
    }

    private static int nearestAnchor(MembershipGeometry geometry, Positions positions, int node, int communities) {
        Positions anchors = geometry.anchors();
        return IntStream.range(0, communities)
                .reduce((best, next) ->
                        distance(positions, node, anchors, next) < distance(positions, node, anchors, best)
                                ? next
                                : best)
                .orElseThrow();
    }

    private static double distance(Positions some, int one, Positions others, int other) {
        return Math.hypot(some.x(one) - others.x(other), some.y(one) - others.y(other));
    }
}
