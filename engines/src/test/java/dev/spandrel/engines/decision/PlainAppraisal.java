package dev.spandrel.engines.decision;

import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Handoffs;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.consequence.ConsequenceEngine;
import dev.spandrel.engines.network.Inventory;
import dev.spandrel.engines.probability.Expected;
import dev.spandrel.engines.scenario.Scenario;
import dev.spandrel.engines.scenario.Scenarios;
import dev.spandrel.engines.structural.StructuralEngine;
import dev.spandrel.engines.threat.ThreatEngine;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The joint net benefit of some measures the slow way: make their changes, assess that study, and sum its scenarios. */
final class PlainAppraisal {
    private static final List<Engine> UPSTREAM =
            List.of(new ThreatEngine(), new StructuralEngine(), new ConsequenceEngine());

    private final Study study;
    private final Map<List<Measure>, Assessed> known = new HashMap<>();

    /** A study under some changes. */
    record Assessed(Study study, List<Scenario> scenarios, double travelBenefit) {}

    PlainAppraisal(Study study) {
        this.study = study;
    }

    /** For measures with no capital cost. */
    static double cost(List<Measure> measures) {
        return measures.stream()
                .mapToDouble(measure -> Expected.amount(measure.cost().annual()))
                .sum();
    }

    double netBenefit(List<Measure> measures) {
        double coBenefit = measures.stream()
                .mapToDouble(measure -> Expected.amount(measure.coBenefit()))
                .sum();
        return risk(List.of()) - risk(measures) + under(measures).travelBenefit() + coBenefit - cost(measures);
    }

    double risk(List<Measure> measures) {
        Assessed assessed = under(measures);
        double risk = 0;
        for (Scenario scenario : assessed.scenarios()) {
            double deaths = scenario.damageFatalities() + scenario.collapseFatalities();
            double[] losses = {
                scenario.damageCost() + scenario.collapseCost(),
                deaths * assessed.study().settings().valueOfLife(),
                scenario.disruption()
            };
            for (Measure.Loss kind : Measure.Loss.values()) {
                double loss = losses[kind.ordinal()];
                for (Measure.Reduction reduction : matching(measures, scenario)) {
                    loss *= reduction.loss() == null || reduction.loss() == kind
                            ? 1 - Expected.share(reduction.by())
                            : 1;
                }
                risk += scenario.rate() * loss;
            }
        }
        return risk * Expected.amount(assessed.study().settings().commonFactor());
    }

    List<Measure.Reduction> matching(List<Measure> measures, Scenario scenario) {
        Inventory inventory = Inventory.of(under(measures).study());
        return measures.stream()
                .flatMap(measure -> measure.reduces().stream())
                .filter(reduction -> inventory.select(reduction.appliesTo()).get(scenario.position())
                        && (reduction.methods() == null || reduction.methods().contains(scenario.method()))
                        && (reduction.level() == null || reduction.level().equals(scenario.level())))
                .toList();
    }

    Assessed under(List<Measure> measures) {
        return known.computeIfAbsent(
                measures.stream().filter(measure -> measure.change() != null).toList(), this::assess);
    }

    private Assessed assess(List<Measure> changes) {
        Study changed = study;
        for (Measure measure : changes) {
            changed = changed.variant(Objects.requireNonNull(measure.change()));
        }
        Variant variant = new Variant(List.of("all"), changed);
        Map<List<Object>, Object> handed = new HashMap<>();
        Handoffs handoffs = new Handoffs() {
            @Override
            public <H> H get(Class<H> type, Variant of) {
                return type.cast(Objects.requireNonNull(handed.get(List.of(type, of.name()))));
            }
        };
        Brief brief =
                new Brief(List.of(new Variant(List.of(), study), variant), Instant.EPOCH, handoffs, Progress.NONE);
        for (Engine engine : UPSTREAM) {
            engine.assess(brief)
                    .handoffs()
                    .forEach((name, handoff) -> handed.put(List.of(handoff.getClass(), name), handoff));
        }
        return new Assessed(
                changed,
                Scenarios.of(changed, brief.exposure(variant), brief.fragility(variant), brief.disruption(variant)),
                365 * brief.disruption(variant).travelSavingPerDay());
    }
}
