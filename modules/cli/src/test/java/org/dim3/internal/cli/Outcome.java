package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Runs a command in this process, and holds what the user would see. */
final class Outcome {
    final int status;
    final String out;
    final String err;

    Outcome(int status, String out, String err) {
        this.status = status;
        this.out = out;
        this.err = err;
    }

    static Outcome dim3(Object... arguments) {
        return dim3(false, () -> false, arguments);
    }

    static Outcome dim3(boolean interactive, BooleanSupplier interrupted, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), interactive, interrupted);
        int status = Dim3Command.run(
                terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    Outcome succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Status 2, no result, and one line apart from warnings. */
    void refuses(String... words) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> !line.startsWith("dim3: warning: ")))
                .singleElement()
                .asString()
                .startsWith("dim3: ")
                .doesNotContain("Exception", "null");
        Arrays.stream(words).forEach(word -> assertThat(err).contains(word));
    }
}
