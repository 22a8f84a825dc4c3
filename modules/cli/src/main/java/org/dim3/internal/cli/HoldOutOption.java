package org.dim3.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dim3.core.Progress;
import org.dim3.core.Settings;
import org.dim3.internal.input.edgelist.HoldOutFile;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.run.Fitter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A share to hold out is a setting, but a file of pairs goes to the fit beside the settings. */
final class HoldOutOption {
    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    @Option(
            names = "--hold-out",
            paramLabel = "FRACTION|FILE",
            description = "Hide pairs from the fit and predict them: a share of all pairs, or the rows"
                    + " source,target,snapshot of a file.")
    private @Nullable Path value;

    Settings applyTo(Settings settings) {
        return value == null || file().isPresent()
                ? settings
                : settings.withHoldOut(Double.parseDouble(value.toString()));
    }

    Optional<Path> file() {
        return Optional.ofNullable(value).filter(path -> !path.toString().matches(NUMBER));
    }

    Fit fit(Network network, Settings settings, Progress progress, Consumer<List<String>> warn) {
        if (file().isEmpty()) {
            return Fitter.fit(network, settings, progress);
        }
        HoldOutFile pairs = HoldOutFile.read(file().get(), network);
        warn.accept(pairs.warnings());
        return Fitter.fit(network, settings, pairs.sourceSlots(), pairs.targetSlots(), progress);
    }
}
