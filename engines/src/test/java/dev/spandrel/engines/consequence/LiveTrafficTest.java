package dev.spandrel.engines.consequence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.ConsequenceTables.Risk;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.results.TrafficTables;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.EarlyTraffic;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.engines.shared.internal.pricing.ClosurePrices;
import dev.spandrel.engines.shared.internal.variants.Variants;
import dev.spandrel.formats.study.StudyFiles;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a change to a study at equilibrium solves, and in which order its figures come. */
class LiveTrafficTest {
    private static final Instant AT = Instant.parse("2030-01-01T00:00:00Z");
    private static final int SIDE = 4;
    private static final int LINKS = 2 * SIDE * (SIDE - 1);

    private static Study town(Random random, String settings) {
        StringJoiner links = new StringJoiner(", ");
        StringJoiner assets = new StringJoiner(", ");
        StringJoiner rows = new StringJoiner(", ");
        int link = 0;
        for (int node = 0; node < SIDE * SIDE; node++) {
            for (int next : new int[] {node % SIDE < SIDE - 1 ? node + 1 : SIDE * SIDE, node + SIDE}) {
                if (next < SIDE * SIDE) {
                    links.add("{id: l%d, from: n%d, to: n%d, minutes: %d, capacity: %d}"
                            .formatted(link, node, next, 1 + random.nextInt(5), 200 + random.nextInt(300)));
                    assets.add("{id: 'link:l%d', damage: {closedDays: %d}}".formatted(link++, 1 + random.nextInt(30)));
                }
            }
            rows.add(
                    "{from: n%d, to: n%d, trips: 200}".formatted(node, (node + 5 + random.nextInt(7)) % (SIDE * SIDE)));
        }
        return StudyFiles.parse("""
                format: 1
                settings: {traffic: equilibrium%s}
                network: {links: [%s]}
                assetTypes: [{id: road}]
                assets: [%s]
                demand: {rows: [%s]}
                policies: [{id: cordon, active: true, methods: [bomb], hops: 1, checkpoints: {l3: 2}}]
                measures:
                  - {id: widen, change: {network: {links: [{id: l5, capacity: 900}]}}}
                  - {id: spares, change: {assets: [{id: 'link:l7', damage: {closedDays: 1}}]}}
                threats: [{id: t0, frequency: 0.01, appliesTo: {assets: ['link:l0']}}]
                """.formatted(settings, links, assets, rows));
    }

    private static String threat(int id, Random random, int assets, boolean together) {
        String reach = random.ints(0, LINKS)
                .distinct()
                .limit(assets)
                .mapToObj(link -> "'link:l" + link + "'")
                .collect(Collectors.joining(", "));
        return "threats: [{id: t%d, method: %s, frequency: %s, capability: {funds: %s}, together: %s, appliesTo: {assets: [%s]}}]"
                .formatted(
                        id,
                        random.nextBoolean() ? "bomb" : "slip",
                        random.nextDouble(),
                        random.nextDouble(),
                        together,
                        reach);
    }

    /** On the networks of all variants. One that had to be made anew would count from 0, so the counts are kept apart. */
    private static List<Long> solves(Study study) {
        return Variants.of(study, AT).stream()
                .map(variant -> ClosurePrices.of(variant.study()).equilibriaSolved())
                .distinct()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", maxEquilibria: 5"})
    void noThreatChangeSolvesAnEquilibriumAndAColdStartAgrees(String settings) {
        Random random = new Random(settings.length());
        Study study = town(new Random(1), settings);
        Chain chain = new Chain();
        Tables live = chain.assess(study, AT, Progress.NONE).tables();
        List<Long> solved = solves(study);
        Study cold = town(new Random(1), settings);
        for (int step = 0; step < 9; step++) {
            // Past the budget, the sets of three or more assets are estimated.
            boolean together = !settings.isEmpty() && step % 3 == 2;
            String change = threat(random.nextInt(3), random, 3 + random.nextInt(4), together);
            study = StudyFiles.change(study, change);
            cold = StudyFiles.change(cold, change);
            Set<String> tasks = ConcurrentHashMap.newKeySet();
            live = chain.assess(study, AT, (task, done, total) -> tasks.add(task))
                    .tables();
            assertThat(solves(study)).as(change).isEqualTo(solved);
            assertThat(tasks).as(change).noneMatch(task -> task.startsWith("solving"));
        }
        assertThat(live.get(ConsequenceTables.ASSET_RISK))
                .isEqualTo(new Chain().assess(cold, AT, Progress.NONE).tables().get(ConsequenceTables.ASSET_RISK));
    }

    @Test
    void aSetOfLinksThatIsStruckTogetherIsSolvedOnce() {
        Chain chain = new Chain();
        Study study = town(new Random(1), "");
        chain.assess(study);
        long alone = ClosurePrices.of(study).equilibriaSolved();
        String flood =
                "threats: [{id: %s, together: true, frequency: %s, capability: {funds: %<s}, appliesTo: {assets: [%s]}}]";
        String three = "'link:l1', 'link:l8', 'link:l15'";
        for (String change : List.of(
                flood.formatted("river", 0.5, three),
                flood.formatted("river", 0.9, three),
                flood.formatted("rain", 0.1, "'link:l1', 'link:l8'"))) {
            study = StudyFiles.change(study, change);
            chain.assess(study);
            assertThat(ClosurePrices.of(study).equilibriaSolved())
                    .as("three pairs and one triple")
                    .isEqualTo(alone + 4);
        }
    }

    @Test
    void todaysTrafficComesBeforeAnyClosureIsPricedAndOnlyThen() {
        Chain chain = new Chain();
        Study open = town(new Random(1), "");
        chain.assess(open);
        Study closed = StudyFiles.change(open, "network: {links: [{id: l8, closed: true}]}");
        long before = ClosurePrices.of(open).equilibriaSolved();
        List<EarlyTraffic> early = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void report(String task, long done, long total) {
                assertThat(early.isEmpty() && task.equals("loading trips"))
                        .as("a start from an empty network")
                        .isFalse();
            }

            @Override
            public void today(EarlyTraffic traffic) {
                assertThat(ClosurePrices.of(closed).equilibriaSolved())
                        .as("today's, and the same more closely")
                        .isEqualTo(before + 2);
                early.add(traffic);
            }
        };
        Tables tables = chain.assess(closed, AT, listener).tables();
        chain.assess(StudyFiles.change(closed, "threats: [{id: t0, frequency: 0.5}]"), AT, listener);
        Risk risk = tables.get(ConsequenceTables.RISK).get(0);
        assertThat(risk.closureCostPerDay()).isPositive();
        assertThat(early)
                .containsExactly(new EarlyTraffic(
                        TrafficTables.Basis.EQUILIBRIUM,
                        1,
                        risk.closureCostPerDay(),
                        risk.strandedTrips(),
                        tables.get(TrafficTables.LINK_FLOWS)));
    }
}
