package org.dim3.internal.output.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.output.explore.Explorer;
import org.dim3.internal.output.report.Report;
import org.junit.jupiter.api.Test;

class PresentationTest {
    private final Fit thirds = StatedFit.of(60, 3, node -> "Person " + node, node -> node / 20);

    @Test
    void aTellingAttributeNamesAndMarksTheCommunities() {
        Presentation shown = present(
                thirds,
                attribute(
                        thirds,
                        "class",
                        node -> node < 2 ? "5B" : List.of("5A", "5B", "6").get(node / 20)));

        assertThat(shown.legend().names()).containsExactly("5A", "5B", "class 6");
        assertThat(shown.community(0).marks()).containsExactly("90% class 5A, against 30% overall");
        assertThat(shown.community(0).density()).isEqualTo(19 / 190.0);
        assertThat(shown.community(0).insideShare()).isEqualTo(1);
    }

    @Test
    void aCommunityOfTwoClassesHasBothAndNamesakesAreToldApart() {
        assertThat(present(thirds, attribute(thirds, "class", node -> (1 + node / 20) + (node % 2 == 0 ? "A" : "B")))
                        .legend()
                        .names())
                .containsExactly("1A + 1B", "2A + 2B", "3A + 3B");
        Fit quarters = StatedFit.of(120, 1, node -> "Person " + node, node -> node / 30);
        assertThat(present(quarters, attribute(quarters, "party", node -> node < 60 ? "Red" : "Blue"))
                        .legend()
                        .names())
                .containsExactly("Red (Person 1)", "Red (Person 31)", "Blue (Person 61)", "Blue (Person 91)");
    }

    @Test
    void aNameOfSeveralLongValuesIsWhole() {
        List<String> regions = List.of("Australia and New Zealand", "Latin America and the Caribbean");

        assertThat(present(
                                thirds,
                                attribute(
                                        thirds,
                                        "region",
                                        node -> node < 20 ? regions.get(node % 2) : "Area " + node / 20))
                        .legend()
                        .name(0))
                .contains(regions);
    }

    @Test
    void namesakesGoByASecondAttributeBeforeTheirMembers() {
        Fit quarters = StatedFit.of(120, 1, Integer::toString, node -> node / 30);
        NodeAttribute party = attribute(quarters, "party", node -> node < 60 ? "Red" : "Blue");

        assertThat(present(
                                quarters,
                                party,
                                attribute(quarters, "region", node -> node / 30 % 2 == 0 ? "North" : "South"))
                        .legend()
                        .names())
                .containsExactly("Red (North)", "Red (South)", "Blue (North)", "Blue (South)");
        assertThat(present(quarters, party).legend().names()).startsWith("Red (part 1)", "Red (part 2)");
    }

    @Test
    void aNameLeavesOutNoLargePartOfItsCommunity() {
        Fit fit = StatedFit.of(250, 1, Integer::toString, node -> node < 100 ? 0 : 1);

        assertThat(present(fit, attribute(fit, "class", node -> (1 + node / 50) + (node % 2 == 0 ? "A" : "B")))
                        .legend()
                        .name(0))
                .isEqualTo("1A + 1B + 2A + 2B");
    }

    @Test
    void sharesAreOfAllMembersAndAFewKnownValuesNameNothing() {
        Presentation shown = present(
                thirds,
                attribute(thirds, "bloc", node -> node < 6 ? "East" : node < 20 ? "" : node < 40 ? "West" : "South"));

        assertThat(shown.community(0).marks())
                .containsExactly("30% bloc East (100% of those with a value), against 10% overall");
        assertThat(shown.legend().names()).containsExactly("Person 1 & Person 2", "West", "South");
    }

    @Test
    void eachAttributeExplainsItsShareBeyondChance() {
        Fit fit = StatedFit.of(240, 2, Integer::toString, node -> node / 60);
        int[] noise = new Random(1).ints(240, 0, 100).toArray();
        Presentation shown = present(
                fit,
                attribute(fit, "shoe", node -> "size " + noise[node]),
                attribute(fit, "year", node -> Integer.toString(2004 + node / 120)),
                attribute(fit, "dorm", node -> "hall " + node / 60));

        assertThat(shown.associations())
                .extracting(Association::attribute, Association::isBeyondChance)
                .containsExactly(tuple("dorm", true), tuple("year", true), tuple("shoe", false));
        assertThat(shown.associations().get(0).explained()).isCloseTo(1, within(1e-9));
        assertThat(shown.associations().get(1).explained()).isCloseTo(0.5, within(0.02));
        assertThat(shown.associations().get(2).explained()).isLessThan(0.05);
    }

    @Test
    void yearsHaveNoComma() {
        assertThat(present(thirds, attribute(thirds, "born", node -> Integer.toString(1900 + node)))
                        .community(0)
                        .marks())
                .containsExactly("median born 1909, against 1929 overall");
    }

    @Test
    void twoModesHaveASizeEachAndTheOneWithNamesNamesThem() {
        Fit one = StatedFit.of(
                40,
                1,
                node -> node % 4 == 0 ? "Anna Berg" + (char) ('a' + node / 4) : "PL-2016-" + node,
                node -> node / 20);
        Fit two = with(one, one.network().withSecondMode(node -> node % 4 == 0), one.memberships());
        Presentation shown = present(two, attribute(two, "mode", node -> node % 4 == 0 ? "deputy" : "bill"));

        assertThat(shown.modeSizes(shown.community(0))).isEqualTo("15 bills and 5 deputies");
        assertThat(shown.legend().name(0)).isEqualTo("Anna Bergb & Anna Bergc");
    }

    @Test
    void unalignedNodesCountInNoProfileAndAreGrey() {
        BitSet slots = new BitSet();
        slots.set(0, 15);
        Fit fit = with(thirds, thirds.network(), thirds.memberships().withUnaligned(slots));

        assertThat(present(fit).community(0).size(0)).isEqualTo(15);
        assertThat(present(fit).legend().name(0)).isEqualTo("Person 5 & Person 6");
        assertThat(Slice.of(fit.memberships(), 0, 0.02))
                .extracting(slice -> slice.community)
                .containsExactly(Legend.REMAINDER);
    }

    private static Fit with(Fit fit, Network network, Memberships memberships) {
        return new Fit(
                network,
                fit.settings(),
                memberships,
                fit.compatibility(),
                fit.story(),
                fit.trace(),
                fit.run(),
                fit.predictions(),
                fit.tieModel());
    }

    @Test
    void subcommunitiesGoByTheAttributeOnlyWhereItTellsThemApart() {
        Fit fit = StatedFit.of(120, 1, node -> "Person " + node, node -> node / 60, 2, node -> node / 30);
        Legend legend = present(fit, attribute(fit, "class", node -> node < 30 ? "1A" : node < 60 ? "1B" : "2A"))
                .legend();

        assertThat(IntStream.range(0, 4).mapToObj(legend::partName))
                .containsExactly("1A", "1B", "Person 61 & Person 62", "Person 90 & Person 91");
    }

    @Test
    void numbersAreComparedByRankSoOneHugeValueMarksNothing() {
        Presentation shown = present(
                thirds,
                attribute(thirds, "age", node -> node + ".5"),
                attribute(thirds, "wealth", node -> node == 25 ? "1e9" : node % 10 + ".25"));

        assertThat(shown.community(0).marks()).containsExactly("median age 9.5, against 29.5 overall");
        assertThat(shown.community(1).marks()).isEmpty();
    }

    @Test
    void chanceMarksNextToNothingHoweverManySnapshotsRepeatIt() {
        Fit lasting = StatedFit.of(60, 20, Integer::toString, node -> node / 10);
        Random random = new Random(1);
        int alarms = 0;
        for (int trial = 0; trial < 100; trial++) {
            int[] values = random.ints(120, 0, 1000).toArray();
            Presentation shown = present(
                    lasting,
                    attribute(lasting, "kind", node -> "k" + values[node] % 3),
                    attribute(lasting, "size", node -> values[60 + node] + ".5"));
            alarms += IntStream.range(0, 6)
                            .anyMatch(community ->
                                    !shown.community(community).marks().isEmpty())
                    ? 1
                    : 0;
        }
        assertThat(alarms).isLessThanOrEqualTo(3);
    }

    @Test
    void withNoTellingAttributeMembersNameItUnlessTheirLabelsAreNumbers() {
        Presentation shown = present(thirds, attribute(thirds, "sex", node -> node % 5 < 3 ? "Female" : "Male"));

        assertThat(shown.legend().name(0)).isEqualTo("Person 1 & Person 2");
        assertThat(shown.namedBy("SEX").legend().name(0)).startsWith("Female (60%)");
        assertThat(shown.withName(0, " Ours ").namedBy("sex").legend().name(0)).isEqualTo("Ours");
        assertThat(Presentation.of(StatedFit.of(20, 1, Integer::toString, node -> node / 10))
                        .legend()
                        .names())
                .containsExactly("Community 1", "Community 2");
    }

    @Test
    void aRerunKeepsTheNamesAndColoursOfTheCommunitiesThatMatch() {
        Presentation before = Presentation.of(thirds)
                .withName(0, "First")
                .withRgb(0, 0x123456)
                .withName(2, "Split");
        // The first has grown and has another number, and the third is now two halves.
        Fit rerun = StatedFit.of(
                64, 5, Integer::toString, node -> node < 20 || node >= 60 ? 1 : node < 40 ? 0 : node / 10 - 2);

        Legend after = Presentation.of(rerun).succeeding(before).legend();

        assertThat(after.names()).containsExactly("Community 1", "First", "Community 3", "Community 4");
        assertThat(IntStream.range(0, 4).map(after::rgb))
                .startsWith(Palette.rgb(1), 0x123456)
                .doesNotHaveDuplicates();
    }

    @Test
    void minorCommunitiesAreOneGreyLineAndSubcommunitiesAreShades() {
        Fit fit = StatedFit.of(
                3040,
                1,
                Integer::toString,
                node -> node < 40 ? node / 20 : 2 + (node - 40) / 3,
                2,
                node -> node < 40 ? Math.min(2, node / 10) : 3 + (node - 40) / 3);
        Legend legend = Presentation.of(fit).legend();

        List<LegendRow> rows = LegendRow.of(legend, fit.memberships(), IntStream.range(0, 3040), true);

        assertThat(rows)
                .extracting(row -> row.name + " " + row.size)
                .containsExactly(
                        "Community 1 20",
                        "Sub-community 1 10",
                        "Sub-community 2 10",
                        "Community 2 20",
                        "1,000 small separate groups 3000");
        assertThat(rows).extracting(row -> row.rgb).doesNotHaveDuplicates().endsWith(Legend.MINOR);
        assertThat(new Appearance(rows.get(1).rgb).lightness())
                .isLessThan(new Appearance(rows.get(2).rgb).lightness() - 15);
        assertThat(Report.html(Presentation.of(fit)))
                .contains("2 communities and 1,000 small separate groups among")
                .doesNotContain("Community 3");
    }

    @Test
    void aGraphOfOnlyMinorCommunitiesHasAReportAndAPage() {
        Presentation shown =
                Presentation.of(StatedFit.of(9000, 2, Integer::toString, node -> node / 3, 0, node -> node / 3));

        assertThat(Report.html(shown))
                .contains(">3,000 small separate groups among 9,000 nodes")
                .hasSizeLessThan(50_000);
        assertThat(Explorer.html(shown, slot -> new Point2D.Double(), Optional.empty()))
                .contains("3,000 small separate groups");
    }

    @Test
    void theRemainderIsASliceOfItsOwn() {
        assertThat(Slice.of(thirds.memberships(), 0, 0.02))
                .extracting(slice -> slice.community + " " + Math.round(100 * slice.share))
                .containsExactly("0 80", Legend.REMAINDER + " 20");
    }

    @Test
    void thePageKeepsLabelsOutOfItsMarkupAndSaysWhatItLeavesOut() {
        Fit fit = StatedFit.of(20_010, 1, node -> "</script><!-- /* data */ $1", node -> node / 10_005);

        assertThat(Explorer.html(Presentation.of(fit), slot -> new Point2D.Double(slot, 0), Optional.empty()))
                .doesNotContain("</script><!--")
                .contains("20,000 of the 20,010 nodes", "Mike Bostock");
    }

    private static Presentation present(Fit fit, NodeAttribute... attributes) {
        return Presentation.of(fit, List.of(attributes));
    }

    private static NodeAttribute attribute(Fit fit, String name, IntFunction<String> ofNode) {
        return new NodeAttribute(
                name, slot -> ofNode.apply(fit.network().slots().node(slot)));
    }
}
