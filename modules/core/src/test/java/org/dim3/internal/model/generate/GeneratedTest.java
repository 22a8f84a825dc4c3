package org.dim3.internal.model.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.internal.model.network.Pairs;
import org.dim3.internal.model.network.Slots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedTest {
    @ParameterizedTest
    @EnumSource(PaperCase.class)
    void paperCasesTieTheFirstTwoGroupsAtTheStatedRate(PaperCase kind) {
        Generated made = kind.generate(120, 3, 1);
        double[][] matrix = made.compatibility().orElseThrow();
        double expected =
                0.8 * (0.8 * matrix[0][1] + 0.2 * matrix[0][2]) + 0.2 * (0.8 * matrix[1][1] + 0.2 * matrix[1][2]);
        Pairs ties = made.network().ties();
        long found = IntStream.range(0, ties.size())
                .filter(tie -> ties.source(tie) / 90 == 0 && ties.target(tie) / 90 == 1)
                .count();
        assertThat(found / 2700.0).isCloseTo(expected, within(0.03));
    }

    @ParameterizedTest
    @EnumSource(Planted.class)
    void plantedMembershipsSumToOneAtAnySize(Planted kind) {
        for (Generated made : List.of(kind.generate(2, 1, 1), kind.generate(3, 4, 1), kind.generate(200, 5, 1))) {
            for (int slot = 0; slot < made.network().slots().size(); slot++) {
                double total = 0;
                for (int community = 0; community < made.communityCount(); community++) {
                    total += made.weight(slot, community);
                }
                assertThat(total).isEqualTo(1);
            }
        }
    }

    @Test
    void tiesStayInsideCommunitiesButRunBetweenRoles() {
        assertThat(shareOfTies(Planted.DRIFT.generate(1), 0)).isCloseTo(0.7 + 0.3 / 8, within(0.02));
        assertThat(shareOfTies(Planted.ROLES.generate(1), 1)).isCloseTo(0.8 + 0.2 / 4, within(0.02));
    }

    @Test
    void eventsSplitMergeAndGiveBirth() {
        Generated made = Planted.EVENTS.generate(1);
        assertThat(communitiesIn(made, 0)).containsExactly(0, 1, 2, 3, 4);
        assertThat(communitiesIn(made, 2)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(communitiesIn(made, 4)).containsExactly(0, 1, 3, 4, 5);
        assertThat(communitiesIn(made, 8)).containsExactly(0, 1, 3, 4, 5, 6);
    }

    @Test
    void churnLeavesAQuarterOutAtEachEnd() {
        Slots slots = Planted.CHURN.generate(1).network().slots();
        assertThat(slots.countIn(0)).isBetween(560, 640);
        assertThat(slots.countIn(7)).isBetween(560, 640);
    }

    @Test
    void theSeedDecidesTheNetwork() {
        assertThat(targets(Planted.NOISE.generate(1)))
                .isEqualTo(targets(Planted.NOISE.generate(1)))
                .isNotEqualTo(targets(Planted.NOISE.generate(2)));
    }

    @Test
    void impossibleSizesAreRefused() {
        assertThatThrownBy(() -> Planted.DRIFT.generate(1, 3, 1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> PaperCase.CASE1.generate(1_000_000, 3, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--nodes");
    }

    private static int[] targets(Generated made) {
        Pairs ties = made.network().ties();
        return IntStream.range(0, ties.size()).map(ties::target).toArray();
    }

    private static double shareOfTies(Generated made, int step) {
        Pairs ties = made.network().ties();
        return IntStream.range(0, ties.size())
                        .filter(tie -> (made.main(ties.source(tie)) + step) % made.communityCount()
                                == made.main(ties.target(tie)))
                        .count()
                / (double) ties.size();
    }

    private static List<Integer> communitiesIn(Generated made, int snapshot) {
        Slots slots = made.network().slots();
        return IntStream.range(0, slots.countIn(snapshot))
                .mapToObj(rank -> made.main(slots.in(snapshot, rank)))
                .distinct()
                .sorted()
                .collect(Collectors.toList());
    }
}
