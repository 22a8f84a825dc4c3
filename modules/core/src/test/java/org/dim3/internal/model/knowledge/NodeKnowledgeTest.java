package org.dim3.internal.model.knowledge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Sampler;
import org.dim3.core.Settings;
import org.dim3.internal.model.network.Attribute;
import org.dim3.internal.model.network.Components;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Piece;
import org.dim3.internal.model.snapshots.Slicer;
import org.dim3.internal.model.snapshots.TimedGraph;
import org.junit.jupiter.api.Test;

class NodeKnowledgeTest {
    private static final Settings USE = Settings.defaults().withUsedAttributes("x");
    private static final Settings FIX = Settings.defaults().withFixColumn("X");

    /** Two rings, of the even and of the odd nodes from 100 to 219, in two snapshots. Node n has slots 2n and 2n + 1. */
    private static Network rings() {
        TimedGraph graph = TimedGraph.ofEdgeList();
        for (int time = 1; time <= 2; time++) {
            for (int node = 0; node < 120; node++) {
                graph.addRow(
                        graph.node("" + (100 + node)), graph.node("" + (100 + (node + 2) % 120)), true, time, time, 1);
            }
        }
        return Slicer.slice(graph, Settings.defaults());
    }

    private static Network with(Settings settings, IntFunction<String> ofNode) {
        return NodeKnowledge.add(
                rings().withAttributes(List.of(new Attribute("x", slot -> ofNode.apply(slot / 2)))), settings);
    }

    private static Covariate covariate(IntFunction<String> ofNode) {
        return with(USE, ofNode).knowledge().covariates().get(0);
    }

    private static long[] sizes(Covariate covariate) {
        return IntStream.range(0, covariate.categoryCount())
                .mapToLong(bin -> IntStream.range(0, 120)
                        .filter(node -> covariate.category(2 * node) == bin)
                        .count())
                .toArray();
    }

    @Test
    void wordsAreCategoriesAndBlanksAreMissing() {
        Covariate found = covariate(node -> List.of("b", " a", "", "#DIV/0!").get(node % 4));
        assertThat(IntStream.range(0, 4).map(node -> found.category(2 * node))).containsExactly(1, 0, -1, -1);
        assertThat(found.isNumeric()).isFalse();
        assertThat(found.changes()).isFalse();
    }

    @Test
    void spellingsOfOneNameAreOneCommunity() {
        List<String> spellings = List.of("r\u00e9forme", "Re\u0301forme", "Green", "green ");
        Knowledge known = with(FIX, node -> spellings.get(node % 4)).knowledge();
        assertThat(known.fixedNames()).containsExactly("Green", "Re\u0301forme");
        assertThat(IntStream.range(0, 4).map(node -> known.fixed(2 * node))).containsExactly(1, 1, 0, 0);
    }

    @Test
    void numbersFallIntoBinsOfEqualSize() {
        Covariate found = covariate(node -> node + ".5");
        assertThat(sizes(found)).containsExactly(20, 20, 20, 20, 20, 20);
        assertThat(found.number(6)).isEqualTo(3.5);
        assertThat(found.category(239)).isEqualTo(5);
    }

    @Test
    void aMassOfEqualNumbersIsOneBin() {
        assertThat(sizes(covariate(node -> node < 70 ? "0" : node + ".5"))).containsExactly(70, 10, 10, 10, 10, 10);
        assertThat(sizes(covariate(node -> node < 10 ? node + ".5" : "99"))).containsExactly(10, 110);
    }

    @Test
    void commonWholeNumbersAreCodes() {
        assertThat(covariate(node -> "" + node % 12).categoryCount()).isEqualTo(12);
    }

    @Test
    void aTitleMayHoldACommaAndValuesMayChange() {
        Network network = rings().withAttributes(List.of(
                new Attribute("a, b", slot -> slot % 2 == 0 ? "u" : "v"),
                new Attribute("a", slot -> slot < 40 ? "u" : "v")));
        List<Covariate> found = NodeKnowledge.add(network, USE.withUsedAttributes("a, b,A,a"))
                .knowledge()
                .covariates();
        assertThat(found).extracting(Covariate::name).containsExactly("a, b", "a");
        assertThat(found).extracting(Covariate::changes).containsExactly(true, false);
    }

    @Test
    void piecesAndHiddenPairsKeepWhatIsKnown() {
        Network network = NodeKnowledge.add(
                        rings().withAttributes(List.of(
                                new Attribute("x", slot -> slot / 2 + ".5"),
                                new Attribute("side", slot -> slot < 8 ? "side " + slot / 2 : ""))),
                        USE.withFixColumn("side"))
                .hiding(new int[] {0}, new int[] {10});
        for (int index = 0; index < 2; index++) {
            Piece piece = new Components(network).piece(index);
            Knowledge own = piece.network().knowledge();
            assertThat(own.fixedNames()).containsExactly("side 0", "side 1", "side 2", "side 3");
            for (int slot = 0; slot < 120; slot++) {
                int node = piece.wholeSlot(slot) / 2;
                assertThat(own.fixed(slot)).isEqualTo(node < 4 ? node : -1);
                assertThat(own.covariates().get(0).number(slot)).isEqualTo(node + 0.5);
                assertThat(own.covariates().get(0).category(slot)).isEqualTo(node / 20);
            }
        }
    }

    @Test
    void aColumnThatCannotServeIsRefusedWithItsCause() {
        refused(USE.withUsedAttributes("y"), node -> "a", "no attribute 'y' for --use-attribute");
        refused(USE, node -> "", "has no value");
        refused(USE, node -> "a", "only one value");
        refused(USE, node -> "n" + node, "120 different values among 120 nodes");
        refused(USE, node -> node == 7 ? "c. 40" : "" + node % 30, "holds numbers, but also 'c. 40'");
        refused(FIX, node -> "", "has no value");
        refused(FIX, node -> "n" + node, "names 120 communities");
        refused(FIX.withCommunities(2), node -> "n" + node % 3, "more than the 2");
        refused(FIX.withUsedAttributes("x"), node -> "n" + node % 3, "cannot both");
        refused(FIX.withSampler(Sampler.MTI), node -> "a", "paper's samplers");
        refused(USE.withSampler(Sampler.MTV_GIBBS), node -> "a", "paper's samplers");
    }

    private static void refused(Settings settings, IntFunction<String> ofNode, String cause) {
        assertThatThrownBy(() -> with(settings, ofNode))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
