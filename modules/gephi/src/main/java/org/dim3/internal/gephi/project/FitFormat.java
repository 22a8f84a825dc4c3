package org.dim3.internal.gephi.project;

import static org.dim3.internal.gephi.project.NetworkFormat.listOf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.settings.SettingsText;

/**
 * A fit, with all that its report needs. The tie model is left out, since it holds the chains' own draws. Any change
 * here needs a new {@link ResultPersistence#VERSION}, and the old versions must still be read.
 */
final class FitFormat {
    private FitFormat() {}

    static void write(Encoder out, Fit fit) {
        NetworkFormat.write(out, fit.network());
        out.list(SettingsText.write(fit.settings()).entrySet(), setting -> {
            out.text(setting.getKey());
            out.text(setting.getValue());
        });
        writeMemberships(out, fit.memberships());
        writeCompatibility(out, fit.compatibility());
        StoryFormat.write(out, fit.story());
        writeTrace(out, fit.trace());
        writeRun(out, fit.run());
        out.flag(fit.predictions().isPresent());
        fit.predictions().ifPresent(predictions -> writePredictions(out, predictions));
    }

    /** Version 2 has no unaligned nodes, single moves or turning points. Version 1 also lacks minor communities, sub-communities, probabilities of events and traits of the run. */
    static Fit read(Decoder in, int version) {
        boolean first = version == 1;
        Network network = NetworkFormat.read(in, version);
        Settings settings = readSettings(in);
        Memberships flat = readMemberships(in, network);
        Memberships parted = first ? flat : flat.withParts(in.integer(), in.integers());
        Memberships memberships = version < 3 ? parted : parted.withUnaligned(readUnaligned(in));
        Compatibility compatibility =
                version < 3 ? readSquares(in, first) : readCompatibility(in, memberships.majorCount());
        return new Fit(
                network,
                settings,
                memberships,
                first ? compatibility.observedIn(network, memberships) : compatibility,
                StoryFormat.read(in, version),
                new Trace(in.list(in::text), in.integers(), in.list(in::table).toArray(new double[0][][])),
                readRun(in, first, settings),
                in.flag() ? Optional.of(readPredictions(in, network, version)) : Optional.empty(),
                (source, target, snapshot) -> {
                    throw new IllegalStateException(
                            "A project does not keep tie probabilities. Run DIM3 again with this result's settings.");
                });
    }

    private static Settings readSettings(Decoder in) {
        Map<String, String> values = new HashMap<>();
        in.repeat(() -> values.put(in.text(), in.text()));
        return SettingsText.read(values);
    }

    private static void writeMemberships(Encoder out, Memberships memberships) {
        int slots = memberships.slots().size();
        int entries = memberships.first(slots);
        out.integer(memberships.communityCount());
        out.integers(slots + 1, memberships::first);
        out.integers(entries, memberships::community);
        out.floats(entries, memberships::weight);
        out.floats(entries, memberships::deviation);
        out.integers(slots, memberships::main);
        out.floats(slots, memberships::certainty);
        out.integer(memberships.majorCount());
        out.integers(slots, memberships::subcommunity);
        int[] unaligned =
                IntStream.range(0, slots).filter(memberships::isUnaligned).toArray();
        out.integers(unaligned);
    }

    private static BitSet readUnaligned(Decoder in) {
        BitSet slots = new BitSet();
        Arrays.stream(in.integers()).forEach(slots::set);
        return slots;
    }

    private static Memberships readMemberships(Decoder in, Network network) {
        return new Memberships(
                network.slots(),
                in.integer(),
                in.integers(),
                in.integers(),
                in.floats(),
                in.floats(),
                in.integers(),
                in.floats());
    }

    private static void writeCompatibility(Encoder out, Compatibility matrix) {
        for (int from = 0; from < matrix.size(); from++) {
            int[] partners = matrix.partners(from);
            out.integers(partners);
            for (int to : partners) {
                out.number(matrix.probability(from, to));
                out.number(matrix.deviation(from, to));
                out.number(matrix.observed(from, to));
            }
        }
    }

    private static Compatibility readCompatibility(Decoder in, int size) {
        Compatibility.Builder pairs = new Compatibility.Builder(size);
        for (int from = 0; from < size; from++) {
            for (int to : in.integers()) {
                pairs.set(from, to, in.number(), in.number(), in.number());
            }
        }
        return pairs.build();
    }

    private static Compatibility readSquares(Decoder in, boolean first) {
        double[][] means = in.table();
        double[][] deviations = in.table();
        return new Compatibility(means, deviations, first ? means : in.table());
    }

    private static void writeTrace(Encoder out, Trace trace) {
        out.list(trace.names(), out::text);
        out.integers(trace.draws(), trace::sweep);
        out.list(
                listOf(trace.chains(), chain -> listOf(trace.names().size(), name -> trace.series(chain, name))),
                chain -> out.list(chain, series -> out.numbers(series.length, draw -> series[draw])));
    }

    private static void writeRun(Encoder out, Run run) {
        out.choice(run.structure());
        out.list(run.candidates(), candidate -> {
            out.choice(candidate.structure());
            out.choice(candidate.level());
            out.integer(candidate.communities());
            out.number(candidate.logEvidence());
            out.flag(candidate.chosen());
        });
        Arrays.asList(run.chains(), run.sweeps(), run.chainsPooled()).forEach(out::integer);
        out.number(run.agreement());
        out.choice(run.stop());
        out.number(run.secondsPerSweep());
        out.number(run.seconds());
        out.list(Arrays.stream(Run.Trait.values()).filter(run::has).collect(Collectors.toList()), out::choice);
    }

    private static Run readRun(Decoder in, boolean first, Settings settings) {
        return new Run(
                in.choice(Structure.class),
                in.list(() -> new Candidate(
                        in.choice(Structure.class), in.choice(Level.class), in.integer(), in.number(), in.flag())),
                in.integer(),
                in.integer(),
                in.integer(),
                in.number(),
                in.choice(Run.Stop.class),
                in.number(),
                in.number(),
                !first
                        ? Set.copyOf(in.list(() -> in.choice(Run.Trait.class)))
                        : settings.weightsAsCounts() ? Set.of(Run.Trait.WEIGHTS) : Set.of());
    }

    private static void writePredictions(Encoder out, Predictions predictions) {
        NetworkFormat.writePairs(out, predictions.pairs());
        out.numbers(predictions.pairs().size(), predictions::probability);
        out.flag(predictions.auc().isPresent());
        predictions.auc().ifPresent(out::number);
        out.number(predictions.logLikelihood());
        out.flag(predictions.signAuc().isPresent());
        predictions.signAuc().ifPresent(out::number);
    }

    private static Predictions readPredictions(Decoder in, Network network, int version) {
        return new Predictions(
                        network.hiding(in.integers(), in.integers()).hidden(),
                        in.numbers(),
                        in.flag() ? OptionalDouble.of(in.number()) : OptionalDouble.empty(),
                        in.number())
                .withSignAuc(version >= 4 && in.flag() ? OptionalDouble.of(in.number()) : OptionalDouble.empty());
    }
}
