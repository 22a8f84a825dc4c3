package org.dim3.internal.cli;

import java.nio.file.Path;
import org.dim3.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Only help and completion come from here: in a checkout, ./dim3 starts the runtime itself. */
@Command(
        name = "gephi",
        description = "Opens a cut-down Gephi with the plugin installed (in a source checkout).",
        footer = "  ./dim3 gephi test-graphs/coleman.gexf")
final class GephiCommand implements Runnable {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A graph or project to open.")
    private @Nullable Path file;

    @Override
    public void run() {
        throw new InputException("This archive does not include Gephi. Install the .nbm in your own Gephi"
                + (file == null ? "" : " and open " + file + " there") + ", or run ./dim3 gephi in a source checkout.");
    }
}
