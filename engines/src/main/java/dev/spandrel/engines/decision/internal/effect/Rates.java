package dev.spandrel.engines.decision.internal.effect;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What turns a variant's {@link ScenarioTable} into yearly figures: its threats' frequencies and its common factor. */
public final class Rates {
    private static final Uncertain ONCE = Uncertain.fixed(1);

    private final Map<String, Uncertain> distributions = new HashMap<>();
    private final Map<String, Double> means = new HashMap<>();
    private final Uncertain commonDistribution;
    private final double commonFactor;

    public Rates(Study study) {
        study.threats().forEach(threat -> distributions.put(threat.id(), threat.frequency()));
        distributions.forEach((threat, distribution) -> means.put(threat, Expected.amount(distribution)));
        commonDistribution = study.settings().commonFactor();
        commonFactor = Expected.amount(commonDistribution);
    }

    /** An overload's frequency is 1, as its lines in the table hold its rate. */
    public Uncertain frequencyDistribution(String threat) {
        return distributions.getOrDefault(threat, ONCE);
    }

    public double frequency(String threat) {
        return means.getOrDefault(threat, 1.0);
    }

    /** A key for all that the expected figures take from these rates. */
    public List<Object> means() {
        return List.of(means, commonFactor);
    }

    public boolean has(String threat) {
        return distributions.containsKey(threat);
    }

    public Uncertain commonDistribution() {
        return commonDistribution;
    }

    public double commonFactor() {
        return commonFactor;
    }

    public ExpectedLoss yearly(ScenarioTable.Line line) {
        return line.figures().at(frequency(line.scenario().threatId()), commonFactor);
    }

    /** The threats, overload included, whose losses weigh differently here than in the baseline. */
    Set<String> alteredFrom(Rates baseline) {
        Set<String> altered = new TreeSet<>(distributions.keySet());
        altered.add(Threat.OVERLOAD);
        if (commonDistribution.equals(baseline.commonDistribution)) {
            altered.removeIf(threat -> has(threat) == baseline.has(threat)
                    && frequencyDistribution(threat).equals(baseline.frequencyDistribution(threat)));
        }
        return altered;
    }
}
