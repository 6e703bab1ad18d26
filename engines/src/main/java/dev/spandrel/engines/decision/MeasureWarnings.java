package dev.spandrel.engines.decision;

import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.decision.effect.Outcome;
import dev.spandrel.engines.decision.effect.Situation;
import dev.spandrel.engines.network.Inventory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the measures that do less than they seem to, most often because a free label is misspelt. */
final class MeasureWarnings {
    private static final int MOST_CONFLICTS = 20;

    private final Study study;
    private final Set<String> methods = new TreeSet<>(Set.of(Threat.OVERLOAD));
    private final Set<String> levels = new TreeSet<>(Set.of(Threat.DEFAULT_LEVEL));
    private final List<String> warnings = new ArrayList<>();

    private MeasureWarnings(Study study) {
        this.study = study;
        for (Threat threat : study.threats()) {
            methods.add(threat.methodOrId());
            threat.levels().forEach(level -> levels.add(level.id()));
        }
    }

    static List<String> of(Situation situation, List<Outcome> outcomes) {
        MeasureWarnings found = new MeasureWarnings(situation.study());
        outcomes.forEach(found::check);
        situation.layout().conflicts().stream().limit(MOST_CONFLICTS).forEach(conflict -> {
            String ids = conflict.stream()
                    .map(measure -> outcomes.get(measure).measure().id())
                    .collect(Collectors.joining(" and "));
            long groups = conflict.stream()
                    .map(measure -> Objects.<Object>requireNonNullElse(
                            outcomes.get(measure).measure().group(), measure))
                    .distinct()
                    .count();
            if (groups == conflict.size()) {
                found.warnings.add("the changes of measures " + ids + " conflict, so no plan has them together");
            }
        });
        return found.warnings;
    }

    private void check(Outcome outcome) {
        Measure measure = outcome.measure();
        String about = "measure " + measure.id() + ": ";
        for (int entry = 0; entry < measure.reduces().size(); entry++) {
            Measure.Reduction reduction = measure.reduces().get(entry);
            String field = about + "reduces[" + entry + "] ";
            List<String> unknown = unknownLabels(reduction);
            if (!outcome.effect().matches(entry)) {
                warnings.add(field + "matches no scenario" + (unknown.isEmpty() ? "" : ": " + unknown.get(0)));
            } else if (!unknown.isEmpty() && measure.change() == null) {
                warnings.add(field + "matches in part: " + unknown.get(0));
            }
            Inventory.of(study).problemsOf(reduction.appliesTo()).forEach(problem -> warnings.add(about + problem));
        }
        if (measure.change() != null && outcome.effect().assets().isEmpty() && outcome.travelBenefit() == 0) {
            warnings.add(about + "its change alters no loss and no travel cost");
        }
        if (Double.isInfinite(outcome.price().annualCost())) {
            warnings.add(about + "its cost has an infinite mean");
        } else if (!Double.isFinite(outcome.netBenefit())) {
            warnings.add(about + "its benefit has an infinite mean");
        }
    }

    private List<String> unknownLabels(Measure.Reduction reduction) {
        List<String> unknown = new ArrayList<>();
        for (String method : Objects.requireNonNullElse(reduction.methods(), List.<String>of())) {
            if (!methods.contains(method)) {
                unknown.add("no threat has the method " + method + Faults.suggestion(method, methods));
            }
        }
        String level = reduction.level();
        if (level != null && !levels.contains(level)) {
            unknown.add("no threat has the level " + level + Faults.suggestion(level, levels));
        }
        for (String type : reduction.appliesTo() == null
                ? List.<String>of()
                : reduction.appliesTo().types()) {
            if (study.assets().stream().noneMatch(asset -> type.equals(asset.type()))) {
                unknown.add("no asset has the type " + type);
            }
        }
        return unknown;
    }
}
