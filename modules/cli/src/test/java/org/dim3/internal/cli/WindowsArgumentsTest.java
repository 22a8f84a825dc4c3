package org.dim3.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    @Test
    void splitsAtBlanksOutsideQuotes() {
        assertThat(WindowsArguments.split(
                        " fit  网络.csv --out \"my 结果\\\" --kinds=\"a b\" \"\" \"say \"\"x\"\"\" a\\\"b c\\\\d"))
                .containsExactly("fit", "网络.csv", "--out", "my 结果\\", "--kinds=a b", "", "say \"x\"", "a\"b", "c\\\\d");
    }

    @Test
    void expandsOnlyWildcardsThatAreNotQuoted(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("w[2].csv"));
        Files.createFile(folder.resolve("w[1].csv"));
        String inside = "\"" + folder + "/\"";
        assertThat(WindowsArguments.split(inside + "w[?].csv \"*.csv\" " + inside + "*.none"))
                .containsExactly(folder + "/w[1].csv", folder + "/w[2].csv", "*.csv", folder + "/*.none");
    }
}
