package org.dim3.internal.cli;

import org.dim3.core.Hyperparameter;
import org.dim3.core.InputException;
import org.dim3.core.Settings;
import org.dim3.internal.model.settings.SettingList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that only fit has: the model, how it is sampled, and the node columns. */
final class ModelOptions {
    private final SettingOptions options = new SettingOptions();

    @Option(names = "--lambda", paramLabel = "A,B", description = "Short for --lambda1 A --lambda2 B.")
    private @Nullable Hyperparameter lambda;

    /** {@link HoldOutOption} declares its own option, which also takes a file. */
    @Spec
    void declare(CommandSpec command) {
        options.declare(command, SettingOptions.READING.negate().and(setting -> setting != SettingList.HOLD_OUT));
    }

    Settings applyTo(Settings settings) {
        Settings chosen = options.applyTo(settings);
        if (lambda == null) {
            return chosen;
        }
        if (lambda.isFixed()) {
            throw new InputException("--lambda takes two numbers with a comma between them, such as 0.1,0.9.");
        }
        return chosen.withLambda1(lambda.first()).withLambda2(lambda.second());
    }
}
