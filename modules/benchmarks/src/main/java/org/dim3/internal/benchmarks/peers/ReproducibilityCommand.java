package org.dim3.internal.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.benchmarks.MarkdownTable;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "reproducibility", description = "Shows how much of what one seed claims comes back with another.")
public final class ReproducibilityCommand implements Callable<Integer> {
    private static final int SEEDS = 3;
    private static final double SURE = 0.95;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folder of a network.")
    List<Path> folders = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        MarkdownTable table = new MarkdownTable(
                "Over all ordered pairs of three seeds.",
                List.of(
                        "Network",
                        "Certainty of 0.95 or more",
                        "Of those, kept",
                        "Movers listed",
                        "Of those, listed again"));
        for (Path folder : folders) {
            Network network = new RealNetwork(folder).network;
            List<Fit> fits = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed -> Fitter.fit(network, Settings.defaults().withSeed(seed), Progress.NONE))
                    .collect(Collectors.toList());
            Returns returns = new Returns();
            for (int pair = 0; pair < SEEDS * SEEDS; pair++) {
                if (pair / SEEDS != pair % SEEDS) {
                    returns.add(fits.get(pair / SEEDS), fits.get(pair % SEEDS));
                }
            }
            double pairs = SEEDS * (SEEDS - 1);
            table.text(folder.getFileName().toString())
                    .numbers("%.2f", returns.sure / pairs / network.slots().size())
                    .numbers("%.3f", returns.kept / returns.sure)
                    .numbers("%.0f", returns.listed / pairs)
                    .text(
                            returns.listed == 0
                                    ? "–"
                                    : String.format(Locale.ROOT, "%.2f", returns.again / returns.listed));
        }
        System.out.print(table);
        return 0;
    }

    private static final class Returns {
        double sure;
        double kept;
        double listed;
        double again;

        void add(Fit first, Fit second) {
            Memberships one = first.memberships();
            Memberships other = second.memberships();
            Map<Integer, Integer> matches = matches(one, other);
            for (int slot = 0; slot < one.slots().size(); slot++) {
                if (one.certainty(slot) >= SURE) {
                    sure++;
                    kept += matches.getOrDefault(one.main(slot), -1) == other.main(slot) ? 1 : 0;
                }
            }
            Set<Integer> movers =
                    second.story().movers().stream().map(NotableNode::node).collect(Collectors.toSet());
            listed += first.story().movers().size();
            again += (double) first.story().movers().stream()
                    .filter(mover -> movers.contains(mover.node()))
                    .count();
        }

        /** One to one, the largest overlap first. */
        private static Map<Integer, Integer> matches(Memberships one, Memberships other) {
            Map<List<Integer>, Long> overlaps = IntStream.range(0, one.slots().size())
                    .mapToObj(slot -> List.of(one.main(slot), other.main(slot)))
                    .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
            Map<Integer, Integer> matches = new HashMap<>();
            Set<Integer> taken = new HashSet<>();
            overlaps.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .map(Map.Entry::getKey)
                    .forEach(pair -> {
                        if (!matches.containsKey(pair.get(0)) && taken.add(pair.get(1))) {
                            matches.put(pair.get(0), pair.get(1));
                        }
                    });
            return matches;
        }
    }
}
