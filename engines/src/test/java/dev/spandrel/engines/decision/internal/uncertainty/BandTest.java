package dev.spandrel.engines.decision.internal.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BandTest {
    @Test
    void findsThePointsThatSortingDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] draws = new double[2000 + random.nextInt(3000)];
            // Few distinct values give ties, and draws in order mislead the pilot sample.
            double steps = Math.pow(10, random.nextInt(6) - 1);
            double shift = random.nextGaussian();
            Arrays.setAll(draws, i -> Math.rint(steps * (shift + random.nextGaussian())) + 0.0);
            double[] sorted = Arrays.stream(draws).sorted().toArray();
            Band band = Band.of(trial % 5 == 0 ? sorted.clone() : draws, draws.length);
            int rank = (int) (0.05 * draws.length);
            assertThat(band.low()).isCloseTo(sorted[rank], within(0.0));
            assertThat(band.high() + 0.0).isEqualTo(sorted[draws.length - 1 - rank]);
            assertThat(band.positive())
                    .isEqualTo((double) Arrays.stream(draws)
                                    .filter(draw -> draw > 0)
                                    .count()
                            / draws.length);
        }
    }
}
