package dev.spandrel.engines.consequence;

import dev.spandrel.contracts.results.HazardTables.HazardLoss;
import dev.spandrel.contracts.study.HazardMap;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.AssetDamage;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Sums the scenarios of each hazard map into what its event is expected to cost. */
final class HazardLosses {
    private HazardLosses() {}

    /** By threat, then the commonest map first. */
    static List<HazardLoss> of(Study study, List<ThreatReach> reaches, List<Scenario> scenarios) {
        List<HazardLoss> rows = new ArrayList<>();
        for (ThreatReach reached : reaches) {
            Threat threat = reached.threat();
            if (!threat.maps().isEmpty()) {
                Map<String, List<Scenario>> byLevel = scenarios.stream()
                        .filter(scenario -> scenario.threatId().equals(threat.id()))
                        .collect(Collectors.groupingBy(Scenario::level));
                threat.maps()
                        .forEach(map ->
                                rows.add(row(study, reached, map, byLevel.getOrDefault(map.level(), List.of()))));
            }
        }
        return rows;
    }

    private static HazardLoss row(Study study, ThreatReach reached, HazardMap map, List<Scenario> scenarios) {
        Threat threat = reached.threat();
        double share = threat.levels().stream()
                .filter(level -> level.id().equals(map.level()))
                .findFirst()
                .orElseThrow()
                .share();
        double valueOfLife = study.settings().valueOfLife();
        double direct = 0;
        double indirect = 0;
        double closed = 0;
        for (Scenario scenario : scenarios) {
            double chance = scenario.perEvent() / share;
            direct += chance * scenario.directLoss(valueOfLife);
            indirect += chance * scenario.indirectLoss(valueOfLife);
            closed += new AssetDamage(chance, scenario.states()).chanceOfClosure();
        }
        double factor = Expected.amount(study.settings().commonFactor());
        double error = Objects.requireNonNull(reached.joint()).levelErrors().getOrDefault(map.level(), 0.0);
        return new HazardLoss(
                threat.id(),
                map.years(),
                Expected.amount(threat.frequency()) * share,
                Expected.times(factor, direct),
                Expected.times(factor, indirect),
                Expected.times(factor, error),
                closed,
                reached.isEstimated(study));
    }
}
