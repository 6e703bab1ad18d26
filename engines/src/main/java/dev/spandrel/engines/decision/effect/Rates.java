package dev.spandrel.engines.decision.effect;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.probability.Expected;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What turns a variant's ledger into yearly figures: its threats' frequencies and its common factor. */
public final class Rates {
    private static final Uncertain ONCE = Uncertain.fixed(1);

    private final Map<String, Uncertain> laws = new HashMap<>();
    private final Map<String, Double> means = new HashMap<>();
    private final Uncertain commonLaw;
    private final double commonFactor;

    public Rates(Study study) {
        study.threats().forEach(threat -> laws.put(threat.id(), threat.frequency()));
        laws.forEach((threat, law) -> means.put(threat, Expected.amount(law)));
        commonLaw = study.settings().commonFactor();
        commonFactor = Expected.amount(commonLaw);
    }

    /** An overload's frequency is 1, as its ledger lines hold its rate. */
    public Uncertain frequencyLaw(String threat) {
        return laws.getOrDefault(threat, ONCE);
    }

    public double frequency(String threat) {
        return means.getOrDefault(threat, 1.0);
    }

    public boolean has(String threat) {
        return laws.containsKey(threat);
    }

    public Uncertain commonLaw() {
        return commonLaw;
    }

    public double commonFactor() {
        return commonFactor;
    }

    public Figures yearly(Ledger.Line line) {
        return line.figures().at(frequency(line.scenario().threatId()), commonFactor);
    }

    /** The threats, overload included, whose losses weigh differently here than in the baseline. */
    Set<String> alteredFrom(Rates baseline) {
        Set<String> altered = new TreeSet<>(laws.keySet());
        altered.add(Threat.OVERLOAD);
        if (commonLaw.equals(baseline.commonLaw)) {
            altered.removeIf(threat ->
                    has(threat) == baseline.has(threat) && frequencyLaw(threat).equals(baseline.frequencyLaw(threat)));
        }
        return altered;
    }
}
