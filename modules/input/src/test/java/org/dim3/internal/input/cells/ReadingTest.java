package org.dim3.internal.input.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-01-31|2024-01-31T00:00",
                "2024/1/31|2024-01-31T00:00",
                "2024-03|2024-03-01T00:00",
                "03/2024|2024-03-01T00:00",
                "1833-04-04|1833-04-04T00:00",
                "2024-01-31 09:30|2024-01-31T09:30",
                "2024-01-31T09:30:00Z|2024-01-31T09:30",
                "2024-01-31T09:30:00.000+0200|2024-01-31T07:30",
                "2024-01-31 09:30:00-05:30|2024-01-31T15:00",
                "2024-01-31 09:30:00+01|2024-01-31T08:30",
                "2024-01-31T09:30+01:00[Europe/Paris]|2024-01-31T08:30",
                "31/01/2024|2024-01-31T00:00",
                "1/31/24 12:05 AM|2024-01-31T00:05",
                "1/31/2024, 9:30 pm|2024-01-31T21:30",
                "31.01.2024|2024-01-31T00:00",
                "31 Jan 2024|2024-01-31T00:00",
                "31-Jan-24|2024-01-31T00:00",
                "31jan2024|2024-01-31T00:00",
                "January 5th, 2024|2024-01-05T00:00",
                "Sept. 2024|2024-09-01T00:00",
                "3. M\u00e4rz 2024|2024-03-03T00:00",
                "3 de abril de 2024|2024-04-03T00:00",
                "Mon, 14 May 2001 16:39:00 -0700 (PDT)|2001-05-14T23:39",
                "Wed Oct 10 20:19:00 +0000 2018|2018-10-10T20:19",
                "2024-Q3|2024-07-01T00:00",
                "Q3 2024|2024-07-01T00:00",
                "2021-W01|2021-01-04T00:00",
                "2024m2|2024-02-01T00:00",
                "Fall 1957|1957-09-01T00:00"
            })
    void readsDates(String text, String utc) {
        Reading reading = Reading.of(text);
        assertThat(reading).isNotNull().matches(Reading::isDate);
        assertThat(Instant.ofEpochMilli((long) reading.value())).isEqualTo(utc + ":00Z");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7|7",
                "\u22127.5|-7.5",
                "1.5E3|1500",
                "1,5|1.5",
                "1,234,567.5|1234567.5",
                "1.234,5|1234.5",
                "1\u00a0234,5|1234.5",
                "\uff12\uff10|20",
                "Wave 3|3",
                "t12|12",
                "2nd wave|2",
                "March|3",
                "2019/20|2019",
                "1990s|1990",
                "09:30|34200",
                "-Infinity|-Infinity",
                "9999-12-31|Infinity",
                "N/A|NaN"
            })
    void readsNumbersAndPeriods(String text, Double value) {
        assertThat(Reading.of(text)).isNotNull().extracting(Reading::value).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"soon", "2023-02-29", "13/13/2024", "24-01-02", "2024-01-31 25:00", "1e999", "1.2.3", "S1E2"})
    void readsNothingElse(String text) {
        assertThat(Reading.of(text)).isNull();
    }
}
