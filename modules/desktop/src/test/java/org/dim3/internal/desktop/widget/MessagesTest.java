package org.dim3.internal.desktop.widget;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Run longer (--sweeps 400, or Sweeps under Advanced in Gephi).|Run longer (Sweeps under Advanced).",
                "Another run (--seed) will place those alike.|Another run (\"Seed\") will place those alike.",
                "--structure roles shows that instead.|\"Kind: Roles\" shows that instead.",
                "Try --undirected if ties are mutual.|Try \"Direction: Undirected\" if ties are mutual.",
                "The column a--seed is empty.|The column a--seed is empty."
            })
    void adviceNamesFieldsAndNoFlags(String advice, String shown) {
        assertThat(Messages.forDesktop(advice)).isEqualTo(shown);
    }
}
