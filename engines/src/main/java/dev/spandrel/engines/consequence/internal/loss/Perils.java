package dev.spandrel.engines.consequence.internal.loss;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.consequence.internal.together.JointEvents;
import dev.spandrel.engines.shared.internal.network.ClosureCosts;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers scenarios into perils, and remembers all of each but its frequency. */
final class Perils {
    /** The numbers of fatalities on the F-N curve. */
    static final double[] TOLLS = CurveTables.oneTwoFive(1).asDoubleStream().toArray();

    private static final Uncertain ONCE = Uncertain.fixed(1);

    private final LossHistograms histograms = new LossHistograms();
    private final Memo<List<Scenario>, List<Span>> spans = Memo.byIdentity(4);
    private final Memo<List<Object>, Peril> known = Memo.ofSize(1024);

    /** By id, the overloads last. */
    List<Peril> of(Brief brief, List<Scenario> scenarios, ClosureCosts costs) {
        List<Peril> perils = new ArrayList<>();
        Study study = brief.study();
        Map<String, Threat> threats = study.threats().stream().collect(Collectors.toMap(Threat::id, threat -> threat));
        for (Span span : spans.get(scenarios, () -> spans(scenarios))) {
            Scenario first = scenarios.get(span.from);
            // The scenarios may have been made at other frequencies.
            Threat threat = first.threat() == null ? null : threats.get(first.threatId());
            Uncertain frequency = threat == null ? ONCE : threat.frequency();
            if (Expected.amount(frequency) > 0) {
                List<Object> key = List.of(
                        first.threatId(),
                        threat == null
                                ? List.of()
                                : threat.together() ? JointEvents.inputs(study, threat) : threat.levels(),
                        study.assetsFingerprint(),
                        study.settings().valueOfLife(),
                        span.figures);
                perils.add(known.get(key, () -> peril(brief, threat, scenarios.subList(span.from, span.to), costs))
                        .at(frequency));
            }
        }
        return perils;
    }

    /** Where one threat's scenarios lie in the list. */
    private record Span(int from, int to, ArrayKey figures) {}

    private static List<Span> spans(List<Scenario> scenarios) {
        List<Span> spans = new ArrayList<>();
        for (int from = 0, to = 0; from < scenarios.size(); from = to) {
            while (to < scenarios.size()
                    && scenarios.get(to).threatId().equals(scenarios.get(from).threatId())) {
                to++;
            }
            spans.add(new Span(from, to, figures(scenarios.subList(from, to))));
        }
        return spans;
    }

    private static ArrayKey figures(List<Scenario> scenarios) {
        double[] figures = new double[9 * scenarios.size()];
        int at = 0;
        for (Scenario scenario : scenarios) {
            figures[at++] = scenario.position();
            figures[at++] = scenario.perEvent();
            figures[at++] = scenario.collapse();
            figures[at++] = scenario.fatalCollapse();
            figures[at++] = scenario.evacuation();
            figures[at++] = scenario.policyCost();
            figures[at++] = scenario.dailyCost();
            figures[at++] = scenario.damageCost();
            // This moves with the frequencies where a road is closed all year.
            figures[at++] = scenario.closedDays();
        }
        return new ArrayKey(figures, Arrays.hashCode(figures));
    }

    /** Compared by content, to the bit. */
    private record ArrayKey(double[] values, int hash) {
        @Override
        public boolean equals(Object other) {
            return other instanceof ArrayKey figures && Arrays.equals(values, figures.values);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private Peril peril(Brief brief, @Nullable Threat threat, List<Scenario> scenarios, ClosureCosts costs) {
        Study study = brief.study();
        double valueOfLife = study.settings().valueOfLife();
        return new Peril(
                scenarios.get(0).threatId(),
                ONCE,
                threat != null && threat.together()
                        ? JointLosses.source(brief, threat, scenarios, costs, histograms)
                        : SingleEvents.source(study, scenarios, histograms),
                FnCurve.perEvent(scenarios, TOLLS, histograms),
                FarTail.Events.of(scenarios, valueOfLife),
                scenarios.stream()
                        .anyMatch(each -> each.perEvent() > 0
                                && Double.isInfinite(each.directLoss(valueOfLife) + each.indirectLoss(valueOfLife))));
    }
}
