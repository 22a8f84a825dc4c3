package org.dim3.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.dim3.core.Settings;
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
}
