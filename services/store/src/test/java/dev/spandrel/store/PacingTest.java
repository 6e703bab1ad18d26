package dev.spandrel.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PacingTest {
    private static final long MS = 1_000_000;
    private final Pacing pacing = new Pacing();

    @Test
    void aBacklogRestsOnlyWhileAnotherStudyKeepsUp() {
        assertThat(pacing.restAfter("busy", 0, 100 * MS, false)).isZero();
        assertThat(pacing.restAfter("busy", 100 * MS, 200 * MS, true)).isZero();
        assertThat(pacing.restAfter("also-busy", 100 * MS, 200 * MS, true)).isZero();

        assertThat(pacing.restAfter("small", 200 * MS, 210 * MS, false)).isZero();
        assertThat(pacing.restAfter("busy", 200 * MS, 300 * MS, true)).isEqualTo(300 * MS);
        assertThat(pacing.restAfter("also-busy", 200 * MS, 1500 * MS, true)).isEqualTo(2000 * MS);

        assertThat(pacing.restAfter("busy", 2200 * MS, 2300 * MS, true)).isZero();
    }
}
