package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dim3.internal.cli.Outcome.dim3;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"fit", "inspect", "render", "generate", "gephi", "completion"})
    void everyCommandHasHelpWithItsOwnExamples(String command) {
        assertThat(dim3("--help").succeeds().out).contains(command);
        String help = dim3(command, "--help").succeeds().out;
        assertThat(help.substring(help.indexOf("Examples:")))
                .contains("dim3 " + command)
                .doesNotContain("Exit status");
    }

    @Test
    void noArgumentsShowTheUsageAsAnError() {
        Outcome outcome = dim3();
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.err).contains("Usage: dim3");
    }

    @Test
    void printsItsVersion() {
        assertThat(dim3("--version").succeeds().out).startsWith("dim3 ").hasLineCount(1);
    }

    @Test
    void completionOffersChoicesAsTheyAreTyped() {
        assertThat(dim3("completion").succeeds().out).contains("--tables-only", "mtv-gibbs", "day-first", "case1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fitt a.csv                                      | Did you mean fit",
                "fit a.csv                                       | --out",
                "fit --out o                                     | FILE",
                "fit a.csv --out o --sweep 3                     | --sweeps",
                "fit a.csv --out o --sampler gibbs               | mtv-gibbs",
                "fit a.csv --out o --chains two                  | whole number",
                "fit a.csv --out o --chains -1                   | chains",
                "fit a.csv --out o --directed --undirected       | not both",
                "fit a.csv --out o --window 2 --snapshots 3      | not both",
                "fit a.csv --out o --hold-out 1.5                | below 1",
                "fit a.csv --out o --stickiness 2                | stickiness",
                "fit a.csv --out o --gamma x                     | --gamma",
                "fit a.csv --out o --lambda 1                    | two numbers",
                "fit a.csv --out o --prefix A-B                  | prefix",
                "fit a.csv --out=                                | --out",
                "inspect missing.csv                             | missing.csv",
                "generate case9 --out o                          | case1",
                "render missing                                  | holds no fit",
                "render o --width 5                              | --width",
                "gephi                                           | .nbm"
            })
    void aMistakeGetsOneLineThatNamesIt(String line, String word) {
        dim3((Object[]) line.split(" ")).refuses(word);
    }

    @Test
    void runningOutOfMemoryOnAnyThreadSaysHowToAllowMore() {
        failure(new CompletionException(new OutOfMemoryError())).refuses("Out of memory", "-Xmx");
    }

    @Test
    void aBugHasStatusOneAndItsTrace() {
        Outcome outcome = failure(new IllegalStateException("broken"));
        assertThat(outcome.status).isEqualTo(1);
        assertThat(outcome.err).contains("bug", "IllegalStateException: broken");
    }

    private static Outcome failure(Throwable thrown) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(err), new PrintWriter(err), false, () -> false);
        return new Outcome(Dim3Command.failure(terminal, thrown), "", err.toString());
    }
}
