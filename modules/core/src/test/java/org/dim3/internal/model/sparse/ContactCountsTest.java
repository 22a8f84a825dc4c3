package org.dim3.internal.model.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactCountsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 127, 128, 255, 1_000_000})
    void holdsAnyCountAndCanGoBackToASmallOne(int count) {
        ContactCounts counts = new ContactCounts(2);
        counts.set(1, count);
        assertThat(new int[] {counts.get(0), counts.get(1)}).containsExactly(0, count);
        counts.set(1, 2);
        assertThat(counts.get(1)).isEqualTo(2);
    }
}
