package org.dim3.internal.output.narrative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.output.names.Presentation;
import org.dim3.internal.output.names.StatedFit;
import org.junit.jupiter.api.Test;

/** There are 40 nodes in two snapshots, so node n has slots 2n and 2n + 1. */
class RevisionTest {
    private static Fit fit(IntUnaryOperator communityOfNode, Knowledge knowledge) {
        Fit stated = StatedFit.of(40, 2, node -> "n" + node, communityOfNode);
        return new Fit(
                stated.network().withKnowledge(knowledge),
                stated.settings(),
                stated.memberships(),
                stated.compatibility(),
                stated.story(),
                stated.trace(),
                stated.run(),
                stated.predictions(),
                stated.tieModel());
    }

    private static int[] bySlot(IntUnaryOperator ofSlot) {
        return IntStream.range(0, 80).map(ofSlot).toArray();
    }

    private static String told(Presentation shown) {
        return Narrative.of(shown).findings().stream().map(Finding::text).collect(Collectors.joining(" "));
    }

    /** Nodes 0, 1 and 39 are fixed where the function puts them. */
    private static Presentation fixed(IntUnaryOperator community) {
        return Presentation.of(fit(
                community,
                Knowledge.NONE.withFixed(
                        List.of("Tory", "Whig"),
                        bySlot(slot -> slot < 4 || slot >= 78 ? 1 - community.applyAsInt(slot / 2) : -1))));
    }

    @Test
    void fixedCommunitiesTakeTheUsersNames() {
        Presentation shown = fixed(node -> node / 20);
        assertThat(List.of(shown.legend().name(0), shown.legend().name(1))).containsExactly("Whig", "Tory");
    }

    /** The earlier fit had the first snapshot, without node 39. */
    private static Presentation continued(List<String> names, IntUnaryOperator earlierOfNode) {
        BitSet first = new BitSet();
        first.set(0);
        int[] before = bySlot(slot -> slot % 2 == 1 || slot >= 78 ? Earlier.NEW : earlierOfNode.applyAsInt(slot / 2));
        return Presentation.of(
                fit(node -> node / 20, Knowledge.NONE.withEarlier(new Earlier("march", names, before, first))));
    }

    @Test
    void aContinuedFitSaysWhatIsNewAndWhatItRevised() {
        assertThat(told(continued(List.of("A", "B"), node -> node / 20)))
                .endsWith(
                        "This continues the earlier fit \"march\", and adds snapshot 2 and 1 node. Nothing in the past was revised.");
        assertThat(told(continued(List.of("A", "B", "C"), node -> node < 2 ? 2 : node / 20)))
                .endsWith(
                        "2 of 39 placements of a node in a snapshot were revised, for n0 and n1. The earlier community 3 is no longer found.");
    }

    @Test
    void namesFollowTheMembersWhereNumbersCouldNotBeKept() {
        Presentation shown = continued(List.of("A", "B"), node -> 1 - node / 20);
        assertThat(shown.legend().name(0)).isEqualTo("B");
        assertThat(told(shown)).endsWith("Nothing in the past was revised. Community 2 is now 1 and 1 is now 2.");
    }
}
