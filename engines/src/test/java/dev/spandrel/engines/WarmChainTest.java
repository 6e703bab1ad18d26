package dev.spandrel.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.formats.study.StudyFiles;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the engines remember from earlier revisions, they give what new ones give. */
class WarmChainTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aRunOfRandomChangesEqualsAColdAssessmentAtEachStep(long seed) {
        RandomTown town = new RandomTown(seed, 5);
        town.add("measures", "{id: crews, cost: {annual: 100}, reduces: [{by: 0.3, loss: disruption}]}");
        town.add("measures", "{id: wall, cost: {annual: 900}, change: {assets: [{id: a1, protection: {flood: 0.5}}]}}");
        Study study = town.study();
        Chain warm = new Chain();
        for (int step = 0; step < 16; step++) {
            study = StudyFiles.change(study, change(town, step));
            Study cold = StudyFiles.parse(Json.write(study.document()));
            assertThat(Json.write(warm.assess(study).document()))
                    .as("step %d", step)
                    .isEqualTo(Json.write(new Chain().assess(cold).document()));
        }
    }

    private static String change(RandomTown town, int step) {
        Random random = town.random;
        String threat = List.of("arson", "flood", "slide").get(random.nextInt(3));
        return switch (step % 8) {
            case 0, 4 ->
                "{network: {links: [{id: l%d, closed: %s}]}}".formatted(random.nextInt(6), random.nextInt(4) > 0);
            // The highest of these keeps a road closed all year.
            case 1, 3, 6 ->
                "{threats: [{id: %s, frequency: %s}]}"
                        .formatted(
                                threat,
                                List.of(0.0, town.share(), town.share() / 10, 40.0)
                                        .get(random.nextInt(4)));
            case 2 -> "{assets: [{id: a%d, damage: {cost: %d}}]}".formatted(random.nextInt(5), random.nextInt(100_000));
            case 5 -> "{measures: [{id: crews, reduces: [{by: %s}]}]}".formatted(town.share());
            default ->
                "{settings: {valueOfLife: %d, commonFactor: %s}}"
                        .formatted(1_000_000 + random.nextInt(1_000_000), 1 + town.share());
        };
    }
}
