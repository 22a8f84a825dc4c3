package org.dim3.internal.input.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.plan.Part;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.input.workspace.Counts;
import org.dim3.internal.model.network.Network;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files in the shapes that people and their tools make, each with its right reading in expected.tsv. */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final Set<String> REFUSED = Set.of(
            "bad-crc.xlsx",
            "month-day-no-year.csv",
            "stray-quote.tsv",
            "formula-time-uncached.xlsx",
            "matrix-two-header-rows.xlsx",
            "pajek-unknown-section.net",
            "paper-authors.csv",
            "yymmdd.csv",
            "two-digit-year-shown.xls",
            "long-ids.xls",
            "hidden-sheet.xls",
            "two-matrices.dl",
            "comma-pairs.dl",
            "node-list.dl");

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void isReadAsItsOwnerMeantIt(String arguments, String nodes, String ties, String also, String refusal) {
        List<String> words = List.of(arguments.split(" "));
        List<Path> files = words.stream()
                .takeWhile(word -> !word.startsWith("--"))
                .map(CASES::resolve)
                .collect(Collectors.toList());
        String last = words.get(words.size() - 1);
        Path nodeTable = words.contains("--nodes") ? CASES.resolve(last) : null;
        Settings settings = Settings.defaults().withWindow(words.contains("--window") ? last : "");
        if (words.contains("--source-column")) {
            settings = settings.withSourceColumn(words.get(2)).withTargetColumn(last);
        }
        check(files, nodeTable, settings, arguments, nodes, ties, also, refusal);
    }

    private static void check(
            List<Path> files,
            Path nodeTable,
            Settings settings,
            String arguments,
            String nodes,
            String ties,
            String also,
            String refusal) {
        if (REFUSED.contains(arguments)) {
            assertThatThrownBy(() -> Inputs.load(files, nodeTable, settings))
                    .isInstanceOf(InputException.class)
                    .message()
                    .containsPattern(refusal);
            return;
        }
        Input input = Inputs.load(files, nodeTable, settings);
        Network network = input.network();
        List<String> counts = IntStream.range(0, network.snapshotCount())
                .mapToObj(at -> Integer.toString(network.tieCount(at)))
                .collect(Collectors.toList());
        assertThat(network.nodeCount()).hasToString(nodes);
        assertThat(String.join(",", counts)).matches(ties.replace("*", ".*"));
        String[] rule = (also == null ? "" : also).split("=", 2);
        if (rule[0].equals("undirected")) {
            assertThat(network.directed()).isFalse();
        } else if (rule[0].equals("no-empty")) {
            assertThat(counts).doesNotContain("0");
        } else if (rule[0].equals("starts")) {
            assertThat(network.snapshot(0).startText()).containsPattern("^(" + rule[1] + ")");
        } else if (rule[0].equals("weight")) {
            TablePlan plan = input.plans().get(0);
            assertThat(plan.columns().get(plan.parts().indexOf(Part.WEIGHT))).isEqualTo(rule[1]);
        } else if (rule[0].equals("warns")) {
            assertThat(Counts.warnings(network).replace(arguments, "")).containsPattern(rule[1]);
        }
    }
}
