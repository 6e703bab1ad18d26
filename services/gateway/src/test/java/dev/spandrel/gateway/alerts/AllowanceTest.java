package dev.spandrel.gateway.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    @Test
    void aBurstIsJudgedWholeAndASteadyStreamIsSampled() {
        Allowance allowance = new Allowance();
        int[] taken = IntStream.range(0, 100)
                .map(second -> allowance.take("busy", 9, Instant.ofEpochSecond(second)))
                .toArray();
        assertThat(Arrays.copyOf(taken, 6)).containsOnly(9);
        assertThat(Arrays.stream(taken).sum()).isEqualTo(60 + 9);
        assertThat(allowance.take("quiet", 9, Instant.ofEpochSecond(100))).isEqualTo(9);
        assertThat(allowance.take("busy", 100, Instant.ofEpochSecond(1000))).isEqualTo(60);
        assertThat(allowance.take("empty", -1, Instant.ofEpochSecond(1000))).isZero();
    }
}
