package dev.spandrel.formats.report;

import static dev.spandrel.formats.report.Numerals.written;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.MapSource;
import dev.spandrel.contracts.study.Measure;
import dev.spandrel.contracts.study.Selector;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The inputs that a report's figures rest on. */
record Assumptions(ReportData data, Instant at, HtmlWriter page) {
    void write() {
        Study study = data.study();
        page.element("h2", "Assumptions and their sources");
        page.note(
                "The study has %s links, %s assets, %s watched journeys and %s rows of demand. Events are Poisson, and flows of money fall at each year's end. A ± gives a standard deviation."
                        .formatted(
                                written(study.network().links().size()),
                                written(study.assets().size()),
                                written(study.journeys().size()),
                                written(study.demand().rows().size())));
        Sources sources = new Sources(study);
        sources.write(page);
        threats(study, sources);
        settings(study.settings(), sources);
    }

    /** The longer lists, for the appendix. */
    void writeDetails() {
        Study study = data.study();
        page.element("h2", "Inputs");
        alertsAndPolicies(study);
        maps(study);
        assets();
        new Fragilities(data, page).write();
        structuresAndMeasures(study);
    }

    private void threats(Study study, Sources sources) {
        ReportData.listInputs(
                page,
                "Threats",
                List.of("Threat", "Kind", "#Events a year", "Reaches", "In force", "Source"),
                study.listedThreats(),
                threat -> List.of(
                        data.name("threat", threat.id()),
                        (threat.intent().isEmpty() ? "hazard" : "deliberate")
                                + (threat.together() ? ", all assets at once" : "")
                                + (threat.adapts()
                                        ? ", turns to softer targets (adaptive " + written(threat.adaptive()) + ")"
                                        : ""),
                        threat.maps().isEmpty()
                                ? written(threat.frequency()) + (threat.perKm() ? " a km" : "")
                                : "by " + Numerals.count(threat.maps().size(), "map"),
                        reach(threat.appliesTo()),
                        threat.validAt(at) ? "yes" : "no",
                        sources.ofThreat(threat.id())));
    }

    private void alertsAndPolicies(Study study) {
        ReportData.listInputs(
                page,
                "Agency alerts in force",
                List.of("Event", "Severity", "Headline"),
                study.standingAlerts().stream()
                        .flatMap(alert -> alert.infos().stream())
                        .filter(info -> info.validAt(at))
                        .toList(),
                info -> List.of(
                        Objects.toString(info.event(), ""),
                        Objects.toString(info.severity(), ""),
                        Objects.toString(info.headline(), "")));
        ReportData.listInputs(
                page,
                "Policies",
                List.of("Policy", "Active", "Covers", "#Days"),
                study.policies(),
                policy -> List.of(
                        data.name("policy", policy.id()),
                        policy.active() ? "yes" : "no",
                        String.join(", ", Objects.requireNonNullElse(policy.methods(), List.of("every method"))),
                        written(policy.days())));
    }

    private void maps(Study study) {
        List<List<String>> rows = new ArrayList<>();
        for (Threat threat : study.listedThreats()) {
            threat.maps()
                    .forEach(map -> rows.add(List.of(
                            data.name("threat", threat.id()) + ", " + written(map.returnPeriod()) + "-year",
                            source(map))));
        }
        study.events()
                .forEach(event -> rows.add(List.of(
                        data.name("event", event.id()),
                        source(event) + (event.version() == null ? "" : ", version " + event.version()))));
        ReportData.listInputs(page, "Maps of hazards and events", List.of("Of", "From"), rows, row -> row);
    }

    private static String source(MapSource map) {
        Double intensity = map.intensity();
        return (intensity == null ? Objects.toString(map.file(), "a stored map") : written(intensity) + " everywhere")
                + (map.scale() == 1 ? "" : ", times " + written(map.scale()));
    }

    private void structuresAndMeasures(Study study) {
        ReportData.listInputs(
                page,
                "Structures",
                List.of("Structure", "#Load", "Members and their resistance"),
                study.structures(),
                structure -> List.of(
                        data.name("structure", structure.id()),
                        written(structure.load()),
                        structure.members().stream()
                                .map(member -> member.count() + " " + Json.word(member.behaviour())
                                        + (member.lost() > 0 ? " (" + member.lost() + " lost): " : ": ")
                                        + (member.resistance().needsCalibration()
                                                ? "overloaded with probability "
                                                        + written(member.resistance()
                                                                .damageProbability())
                                                : written(member.resistance())))
                                .collect(Collectors.joining("; "))));
        ReportData.listInputs(
                page,
                "Measures",
                List.of("Measure", "#Capital", "#Cost a year", "Effect"),
                study.measures().stream()
                        .filter(measure -> !measure.isResponse())
                        .toList(),
                measure -> List.of(
                        data.name("measure", measure.id()),
                        written(measure.cost().capital()),
                        written(measure.cost().annual()),
                        effect(measure)));
        ReportData.listInputs(
                page,
                "Responses",
                List.of("Response", "#Cost a day", "#Capital", "#Cost a year", "Effect"),
                study.measures().stream().filter(Measure::isResponse).toList(),
                measure -> List.of(
                        data.name("measure", measure.id()),
                        written(Objects.requireNonNull(measure.cost().daily())),
                        written(measure.cost().capital()),
                        written(measure.cost().annual()),
                        effect(measure)));
    }

    private void settings(Settings settings, Sources sources) {
        record Setting(String label, String value, String key) {}
        ReportData.list(
                page,
                "Prices and limits",
                List.of("Setting", "#Value", "Source"),
                List.of(
                        new Setting("Value of a life", written(settings.valueOfLife()), "valueOfLife"),
                        new Setting("Value of an hour of a trip", written(settings.valueOfTime()), "valueOfTime"),
                        new Setting("Cost of a lost trip", written(settings.lostTripCost()), "lostTripCost"),
                        new Setting(
                                "Discount rate, over " + written(settings.years()) + " years",
                                written(100 * settings.discountRate()) + "%",
                                "discountRate"),
                        new Setting(
                                "Yearly risk to a life that is unacceptable",
                                written(settings.lifeSafety().unacceptable()),
                                "lifeSafety.unacceptable")),
                setting -> List.of(setting.label(), setting.value(), sources.of("settings." + setting.key())));
        page.note("The budget a year is %s, the common factor on all losses is %s, and the seed is %d."
                .formatted(
                        settings.budget() == null ? "not limited" : written(settings.budget()),
                        written(settings.commonFactor()),
                        settings.seed()));
    }

    private void assets() {

        List<Asset> ranked = data.ranked("assetRisk", "total").stream()
                .map(row -> data.names().asset(row.path("asset").asText()))
                .filter(Objects::nonNull)
                .toList();
        ReportData.list(
                page,
                "The worst assets",
                List.of("Asset", "Value", "Occupants", "Cost of damage", "Days closed", "Cost of collapse"),
                ranked,
                asset -> List.of(
                        data.name("asset", asset.id()) + (asset.byLevel().isEmpty() ? "" : " (differs by level)"),
                        value(asset),
                        worked(asset.occupants()),
                        worked(asset.damage().cost()),
                        worked(asset.damage().closedDays()),
                        worked(asset.collapse().cost())));
    }

    /** An asset's figures may be worked out from its size, and then have more digits than meaning. */
    private static String worked(Uncertain value) {
        return value.mean() == 0 ? "–" : Numerals.written(value, figure -> Numerals.rounded(figure, 3));
    }

    private static String value(Asset asset) {
        Uncertain value = asset.value();
        Uncertain perKm = asset.valuePerKm();
        return value != null ? worked(value) : perKm != null ? worked(perKm) + " a km" : "–";
    }

    private String effect(Measure measure) {
        List<String> parts = new ArrayList<>();
        for (Measure.Reduction reduction : measure.reduces()) {
            parts.add("reduces " + (reduction.loss() == null ? "losses" : Json.word(reduction.loss()))
                    + (reduction.methods() == null ? "" : " from " + String.join(", ", reduction.methods()))
                    + (reduction.appliesTo() == null ? "" : " at " + reach(reduction.appliesTo()))
                    + " by " + written(reduction.by()));
        }
        if (measure.change() != null) {
            parts.add("changes the "
                    + measure.change().propertyStream().map(Map.Entry::getKey).collect(Collectors.joining(", ")));
        }
        return String.join("; ", parts);
    }

    private String reach(@Nullable Selector selector) {
        if (selector == null) {
            return "every asset";
        }
        List<String> parts = new ArrayList<>(selector.types());
        if (selector.assets().size() > 5) {
            parts.add(written(selector.assets().size()) + " listed assets");
        } else {
            selector.assets().forEach(id -> parts.add(data.name("asset", id)));
        }
        if (selector.area() != null) {
            parts.add("an area");
        }
        return String.join(", ", parts);
    }
}
