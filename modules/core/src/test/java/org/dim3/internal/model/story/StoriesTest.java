package org.dim3.internal.model.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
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
