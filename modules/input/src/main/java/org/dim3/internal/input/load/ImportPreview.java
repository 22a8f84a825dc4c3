package org.dim3.internal.input.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.input.graphs.Formats;
import org.dim3.internal.input.plan.TablePlan;
import org.dim3.internal.input.rows.InputFile;
import org.dim3.internal.model.network.Network;
import org.jspecify.annotations.Nullable;

/** What importing some tables would give, or the question that stands in the way. It makes no workspace. */
public final class ImportPreview {
    private final @Nullable TablePlan plan;
    private final @Nullable Network network;
    private final @Nullable InputException question;

    private ImportPreview(@Nullable TablePlan plan, @Nullable Network network, @Nullable InputException question) {
        this.plan = plan;
        this.network = network;
        this.question = question;
    }

    /** Graph files have no columns to choose, and are not read. An interrupt cancels the reading. */
    public static ImportPreview of(List<Path> paths, @Nullable Path nodeTable, Settings settings) {
        TablePlan sketch = null;
        try {
            List<InputFile> files = paths.stream().map(InputFile::of).collect(Collectors.toList());
            if (files.stream().anyMatch(file -> !Formats.graphFormat(file).isEmpty())) {
                return new ImportPreview(null, null, null);
            }
            sketch = Inputs.sheets(files, settings).sketch();
            Input input = Inputs.loadNetwork(paths, nodeTable, settings);
            return new ImportPreview(input.plans().get(0), input.network(), null);
        } catch (InputException e) {
            return new ImportPreview(sketch, null, e);
        }
    }

    /** That of the first edge list. */
    public Optional<TablePlan> plan() {
        return Optional.ofNullable(plan);
    }

    public Optional<Network> network() {
        return Optional.ofNullable(network);
    }

    public Optional<InputException> question() {
        return Optional.ofNullable(question);
    }
}
