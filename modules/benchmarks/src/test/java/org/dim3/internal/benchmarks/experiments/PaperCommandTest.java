package org.dim3.internal.benchmarks.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dim3.core.Progress;
import org.dim3.internal.benchmarks.Benchmarks;
import org.dim3.internal.model.generate.Generated;
import org.dim3.internal.model.generate.PaperCase;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PaperCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesItsTablesAndTheSimplex() throws Exception {
        for (String name : RealNetworks.NAMES) {
            write(PaperCase.CASE1.generate(12, 3, 1).network(), folder.resolve(name));
        }
        Path out = folder.resolve("out");
        assertThat(Benchmarks.run(
                        "paper",
                        folder.toString(),
                        "--out",
                        out.toString(),
                        "--scale",
                        "0.002",
                        "--only",
                        "convergence,autocorrelation,starts,real,sampson"))
                .isZero();
        assertThat(Files.readAllLines(out.resolve("real.md")))
                .filteredOn(line -> line.startsWith("| coleman | -"))
                .hasSize(2);
        for (String part : List.of("convergence.md", "autocorrelation.md")) {
            assertThat(Files.readAllLines(out.resolve(part)))
                    .filteredOn(line -> line.startsWith("| MTV-s |"))
                    .hasSize(2);
        }
        assertThat(Files.readAllLines(out.resolve("starts.md")))
                .filteredOn(line -> line.matches("\\| \\d( \\| [\\d.]+ \\([\\d.]+\\)){3} \\|"))
                .hasSize(4);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(out.resolve("sampson.svg").toFile())
                        .getElementsByTagName("circle")
                        .getLength())
                .isEqualTo(12 * 3);
    }

    @Test
    void missingDataStopsTheRunBeforeItStarts() {
        Path out = folder.resolve("out");
        assertThat(Benchmarks.run("paper", folder.toString(), "--out", out.toString()))
                .isEqualTo(2);
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(Variant.class)
    void everySamplerRecoversTheTieProbabilities(Variant variant) {
        Generated truth = PaperCase.CASE3.generate(100, 3, 1);
        Recovery recovery = new Recovery(truth, Fitter.fit(truth.network(), variant.settings(4, 600), Progress.NONE));
        assertThat(recovery.tieError()).isLessThan(0.035);
    }

    @Test
    void theOracleClosesInOnTheTruthAsTheNetworkGrows() {
        Oracle small = new Oracle(PaperCase.CASE3.generate(12, 3, 1));
        Oracle large = new Oracle(PaperCase.CASE3.generate(48, 3, 1));
        assertThat(large.membershipDistance()).isLessThan(0.15).isLessThan(small.membershipDistance());
        assertThat(large.matrixDistance()).isLessThan(0.15).isLessThan(small.matrixDistance());
    }

    private static void write(Network network, Path into) throws IOException {
        StringBuilder edges = new StringBuilder("Source,Target,Timestamp\n");
        for (int tie = 0; tie < network.ties().size(); tie++) {
            int source = network.ties().source(tie);
            edges.append(network.slots().node(source) + ","
                    + network.slots().node(network.ties().target(tie)) + ","
                    + network.slots().snapshot(source) + "\n");
        }
        Files.createDirectories(into);
        Files.writeString(into.resolve("edges.csv"), edges);
        Files.writeString(into.resolve("nodes.csv"), "Id,Label\n0,first\n");
    }
}
