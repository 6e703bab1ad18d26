package dev.spandrel.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpiryTest {
    private static final Instant NOW = Instant.parse("2030-01-01T10:00:00Z");

    @ParameterizedTest
    @CsvSource({
        "45s, 2030-01-01T10:00:45Z",
        "30m, 2030-01-01T10:30:00Z",
        "12h, 2030-01-01T22:00:00Z",
        "90d, 2030-04-01T10:00:00Z",
        "2030-01-01, 2030-01-02T00:00:00Z",
        "2030-06-01T12:00+02:00, 2030-06-01T10:00:00Z"
    })
    void readsASpanADayOrATime(String text, Instant expected) {
        assertThat(Expiry.check(text, NOW)).isEmpty();
        assertThat(Expiry.of(text, NOW)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0d, future",
        "2029-12-31, future",
        "999999999d, 100 years",
        "+999999999-12-31, span",
        "90, span",
        "-1d, span",
        "'', span",
        "2030-02-30, span",
        "2030-06-01T12:00, span"
    })
    void refusesAnythingElse(String text, String fault) {
        assertThat(Expiry.check(text, NOW).orElseThrow()).contains(fault);
    }
}
