package org.dim3.internal.input.graphs;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.dim3.internal.input.edgelist.Damage;
import org.junit.jupiter.api.Test;

class GraphFileFuzzerTest {
    /** In the order of the fuzzer's formats. */
    private static final List<String> FILES =
            List.of("pajek-times.net", "nx-2019.gml", "multigraph-repeated-ids.graphml", "gexf-weight-start-only.gexf");

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int format = trial % FILES.size();
            String text = Damage.to(Files.readString(Path.of("src/test/resources/cases", FILES.get(format))), random);
            byte[] input = ((char) format + text).getBytes(StandardCharsets.UTF_8);
            assertThatCode(() -> GraphFileFuzzer.fuzzerTestOneInput(input))
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }
}
