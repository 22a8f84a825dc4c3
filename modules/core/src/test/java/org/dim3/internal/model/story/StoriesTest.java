package org.dim3.internal.model.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Progress;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.machine.Workers;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoriesTest {
    @Test
    void doubtAboutTheMomentWidensTheDatesAndIsNoDoubtAboutTheMove() {
        Story story = ofOneNode(1, 1, 0.6, 0.4, 0.05, 0.05);

        assertThat(story.moves())
                .extracting(Move::earliest, Move::snapshot, Move::latest)
                .containsExactly(tuple(2, 3, 4));
        assertThat(story.movers().get(0).probability()).isCloseTo(0.95, within(1e-6));
    }

    @Test
    void aDoubtfulMoveIsListedButMakesNoMover() {
        Story story = ofOneNode(0.9, 0.9, 0.25, 0.25);

        assertThat(story.moves().get(0).probability()).isCloseTo(0.65, within(1e-6));
        assertThat(story.movers()).isEmpty();
        assertThat(story.doubtfulMovers()).isOne();
    }

    @Test
    void aVisitIsTwoMovesButNoChangeOfSides() {
        Story story = ofOneNode(1, 1, 0, 1);

        assertThat(story.moves()).extracting(Move::snapshot).containsExactly(2, 3);
        assertThat(story.movers()).isEmpty();
    }

    @Test
    void everyMoveOfANodeIsListedAlsoAfterAnAbsence() {
        Story story = new Paths().add(1, "b..aacc").add(1, "bb?bb??").story();

        assertThat(story.moves())
                .extracting(Move::node, Move::earliest, Move::snapshot, Move::from, Move::to)
                .containsExactly(tuple(0, 1, 3, 1, 0), tuple(0, 5, 5, 0, 2));
        assertThat(story.movers()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"aaaa, aabb, bbbb", "aabb, aaaa, bbaa", "aacc, aaaa, bbaa"})
    void aGroupMoveIsTheSameHoweverTheCommunitiesAreNumbered(String left, String group, String joined) {
        Story story = new Paths().add(10, left).add(18, group).add(12, joined).story();

        assertThat(story.groupMoves()).singleElement().satisfies(move -> {
            assertThat(move.snapshot()).isEqualTo(2);
            assertThat(move.left()).isEqualTo(IntStream.range(0, 10).toArray());
            assertThat(move.nodes()).isEqualTo(IntStream.range(10, 28).toArray());
            assertThat(move.joined()).isEqualTo(IntStream.range(28, 40).toArray());
            assertThat(move.eitherSide()).isTrue();
        });
        assertThat(story.events()).isEmpty();
        assertThat(story.movers()).isEmpty();
    }

    @Test
    void aSmallGroupIsSureToBeTheSideThatMoved() {
        Story story = new Paths().add(20, "aaaa").add(8, "aabb").add(20, "bbbb").story();

        assertThat(story.groupMoves().get(0).eitherSide()).isFalse();
        assertThat(story.movers()).hasSize(8);
    }

    @Test
    void aNumberThatPassesToOtherNodesHidesNoEvent() {
        Story story = new Paths()
                .add(12, "aaaa")
                .add(8, "bbaa")
                .add(12, "cccc")
                .add(8, "ccbb")
                .story();

        assertThat(story.events())
                .extracting(Event::kind, Event::snapshot, Event::community, Event::other)
                .containsExactly(tuple(Event.Kind.MERGE, 2, 1, 0), tuple(Event.Kind.SPLIT, 2, 1, 2));
    }

    @Test
    void aRegroupingIsATurningPointButSteadyDriftIsNone() {
        Paths drift = new Paths().add(15, "aaaaa").add(15, "bbbbb");
        List.of("abbbb", "aabbb", "aaabb", "aaaab").forEach(path -> drift.add(5, path));
        assertThat(drift.story().turningPoints()).isEmpty();

        assertThat(new Paths()
                        .add(20, "aaaa")
                        .add(8, "aabb")
                        .add(20, "bbbb")
                        .story()
                        .turningPoints())
                .extracting(TurningPoint::snapshot, TurningPoint::kind, TurningPoint::nodes)
                .containsExactly(tuple(2, TurningPoint.Kind.REGROUP, 8));
    }

    @ParameterizedTest
    @CsvSource({"20, 1", "2, 0"})
    void aPeakInARestlessNetworkIsATurningPointUnlessItsCountsAreSmall(int scale, int turns) {
        Paths paths = new Paths().add(12 * scale, "aaaaa").add(12 * scale, "bbbbb");
        paths.add(2 * scale, "abbbb")
                .add(5 * scale, "bbaaa")
                .add(2 * scale, "aaabb")
                .add(2 * scale, "aaaab");

        assertThat(paths.story().turningPoints()).hasSize(turns).allMatch(turn -> turn.snapshot() == 2);
    }

    @Test
    void anUpheavalOfSeveralStepsTurnsOnceAndKeepsAllItsMoves() {
        Story story = new Paths()
                .add(30, "aaaaaaa")
                .add(30, "bbbbbbb")
                .add(8, "aabbbbb")
                .add(12, "aaabbbb")
                .story();

        assertThat(story.turningPoints()).extracting(TurningPoint::snapshot).containsExactly(3);
        assertThat(story.moves()).hasSize(20);
    }

    @Test
    void aRegroupingIsAsProbableAsTheDrawsThatHaveItUnderAnyLabels() {
        Paths paths = new Paths().add(20, "aaaa").add(8, "aabb").add(20, "bbbb");
        Network network = paths.builder().build();
        Memberships memberships = paths.memberships(network);
        int[][] draws = Stream.of(
                        paths,
                        new Paths().add(20, "aabb").add(8, "aaaa").add(20, "bbaa"),
                        new Paths().add(20, "aacc").add(8, "aadd").add(20, "bbdd"),
                        new Paths().add(28, "aacc").add(20, "bbdd"))
                .map(draw -> IntStream.range(0, network.slots().size())
                        .map(draw.memberships(network)::main)
                        .map(community -> community + 1)
                        .toArray())
                .toArray(int[][]::new);
        try (Workers workers = new Workers(1, Progress.NONE)) {
            DrawnChanges drawn = DrawnChanges.of(network.slots(), 4, draws, workers);

            assertThat(Stories.of(network, memberships, PathMoves.of(network, memberships), drawn, false)
                            .turningPoints())
                    .extracting(TurningPoint::snapshot, TurningPoint::probability)
                    .containsExactly(tuple(2, 0.75));
        }
    }

    @Test
    void tiesThatStopFollowingTheCommunitiesWeakenThem() {
        Paths paths = new Paths().add(30, "aaa").add(30, "bbb");
        NetworkBuilder builder = paths.builder();
        for (int one = 0; one < 60; one++) {
            for (int other = 0; other < one; other++) {
                if (one / 30 == other / 30) {
                    builder.addTie(one, other, 0, 1);
                }
                if (one / 30 == other / 30 && (one + other) % 5 == 0) {
                    builder.addTie(one, other, 1, 1);
                }
                builder.addTie(one, other, 2, 1);
            }
        }
        Network network = builder.build();
        Story story = Stories.of(network, paths.memberships(network));
        SnapshotFigures figures = new SnapshotFigures(network, paths.memberships(network), false);

        assertThat(story.turningPoints())
                .extracting(TurningPoint::snapshot, TurningPoint::kind)
                .containsExactly(tuple(2, TurningPoint.Kind.WEAKEN));
        assertThat(story.unstructured()).containsExactly(2);
        assertThat(figures.inside(2)).isEqualTo(29.0 / 59);
        assertThat(figures.expected(2)).isEqualTo(0.5);
    }

    @Test
    void labelsThatWanderWhereThereIsNoStructureAreNoRegrouping() {
        Paths paths = new Paths().add(30, "aaaa").add(10, "aaab").add(40, "bbbb");
        NetworkBuilder builder = paths.builder();
        for (int pair = 0; pair < 80 * 80; pair++) {
            int one = pair / 80;
            int other = pair % 80;
            for (int snapshot = 0; other < one && snapshot < 4; snapshot++) {
                if (snapshot >= 2 || one / 40 == other / 40) {
                    builder.addTie(one, other, snapshot, 1);
                }
            }
        }
        Network network = builder.build();

        assertThat(Stories.of(network, paths.memberships(network)).turningPoints())
                .extracting(TurningPoint::snapshot, TurningPoint::kind)
                .containsExactly(tuple(2, TurningPoint.Kind.WEAKEN));
    }

    @ParameterizedTest
    @CsvSource({
        "85 86 84 85 55 56 54 55, 4, ''",
        "55 56 85 85, 2, ''",
        "85 25 85 85 25 85, '', 1 4",
        "85 25 85 85 25 85 50 50, 6, 1 4",
        "90 80 70 60 50 40 30 20, '', ''",
        "50 50 50 85 50 50 50, '', ''"
    })
    void onlyAnUnusualStepInStrengthThatLastsIsATurningPoint(String percents, String turns, String lapses) {
        int[] strengths = numbers(percents);
        Paths paths = new Paths().add(100, "a".repeat(strengths.length)).add(100, "b".repeat(strengths.length));
        NetworkBuilder builder = paths.builder();
        for (int snapshot = 0; snapshot < strengths.length; snapshot++) {
            for (int node = 0; node < 200; node++) {
                for (int step = 1; step <= 10; step++) {
                    int side = (node % 100 < (100 - strengths[snapshot]) / 2 ? node / 100 + 1 : node / 100) % 2;
                    builder.addTie(node, 100 * side + (node + step) % 100, snapshot, 1);
                }
            }
        }
        Network network = builder.build();
        Memberships memberships = paths.memberships(network);

        assertThat(Stories.of(network, memberships).turningPoints().stream()
                        .mapToInt(TurningPoint::snapshot)
                        .toArray())
                .isEqualTo(numbers(turns));
        assertThat(new SnapshotFigures(network, memberships, false)
                        .lapses().stream().mapToInt(each -> each).toArray())
                .isEqualTo(numbers(lapses));
    }

    private static int[] numbers(String spaced) {
        return Pattern.compile(" ")
                .splitAsStream(spaced)
                .filter(word -> !word.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    @Test
    void changeIgnoresTheCommunitiesNumbers() {
        Paths paths = new Paths().add(9, "abb").add(1, "aba").add(10, "baa");
        Network network = paths.builder().build();
        SnapshotFigures figures = new SnapshotFigures(network, paths.memberships(network), false);

        assertThat(figures.change(0)).isNaN();
        assertThat(figures.change(1)).isZero();
        assertThat(figures.change(2)).isCloseTo(0.05, within(1e-9));
    }

    /** Takes the probability that the first of two communities leads at each time. */
    private static Story ofOneNode(double... ofFirst) {
        int slots = ofFirst.length;
        Network network = new Paths().add(1, "a".repeat(slots)).builder().build();
        int[] communities = new int[2 * slots];
        float[] shares = new float[2 * slots];
        int[] main = new int[slots];
        float[] certainty = new float[slots];
        for (int slot = 0; slot < slots; slot++) {
            main[slot] = ofFirst[slot] > 0.5 ? 0 : 1;
            certainty[slot] = (float) Math.max(ofFirst[slot], 1 - ofFirst[slot]);
            communities[2 * slot] = main[slot];
            communities[2 * slot + 1] = 1 - main[slot];
            shares[2 * slot] = certainty[slot];
            shares[2 * slot + 1] = 1 - certainty[slot];
        }
        int[] first = IntStream.rangeClosed(0, slots).map(slot -> 2 * slot).toArray();
        return Stories.of(
                network, new Memberships(network.slots(), 2, first, communities, shares, shares, main, certainty));
    }
}
