package org.dim3.internal.benchmarks.peers;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dim3.internal.benchmarks.MarkdownTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "slider",
        description =
                "Times a step of the slider at 10,000 nodes, beside an earlier release. Run it on an idle machine.")
public final class SliderCommand implements Callable<Integer> {
    private static final int ROUNDS = 3;

    @Option(
            names = "--earlier",
            required = true,
            paramLabel = "DIR",
            description = "A checkout of the earlier release.")
    Path earlier = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the network goes.")
    Path out = Path.of("");

    @Override
    public Integer call() throws URISyntaxException {
        Processes.run(Map.of(), "./dim3", "generate", "large", "--nodes", 10_000, "--snapshots", 10, "--out", out);
        // The launcher builds the jars.
        Processes.run(Map.of(), earlier.toAbsolutePath().resolve("dim3"), "--version");
        MarkdownTable table = new MarkdownTable(
                "Milliseconds for a step, as the median of " + SliderSteps.STEPS + ", without the canvas.",
                List.of("Round", "All ties", "Only the snapshot's ties", "That in the earlier release", "Ratio"));
        for (int round = 1; round <= ROUNDS; round++) {
            double[] before = steps(earlier);
            double[] now = steps(Path.of("."));
            table.text(round)
                    .numbers("%.1f", now[0])
                    .numbers("%.1f", now[1])
                    .numbers("%.1f", before[1])
                    .numbers("%.2f", now[1] / before[1]);
        }
        System.out.print(table);
        return 0;
    }

    private double[] steps(Path checkout) throws URISyntaxException {
        Path ours = Path.of(SliderSteps.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return Processes.run(
                        Map.of(),
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-Xmx4g",
                        "-Djava.awt.headless=true",
                        "-cp",
                        checkout.resolve("target/launcher/app/lib") + File.separator + "*" + File.pathSeparator + ours,
                        SliderSteps.class.getName(),
                        out.resolve("edges.csv"))
                .stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
