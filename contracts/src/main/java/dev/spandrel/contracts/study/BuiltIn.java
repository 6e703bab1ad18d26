package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Shape;
import dev.spandrel.contracts.study.InputSource.Basis;
import dev.spandrel.contracts.study.Provenance.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the values come from that a study relies on and does not give. */
final class BuiltIn {

    static final String TRAVEL_TIMES = "network.links[*].minutes";

    private static final String STEWART = "Stewart (2010), Acceptable Risk Criteria for Infrastructure Protection";
    private static final String NOTIONAL = "A notional default";
    private static final double NBI_DAMAGE_SHARE = 0.1;

    private record Traits(boolean classed, boolean counted) {}

    private record Citation(String text) {}

    private BuiltIn() {}

    /** None for a value that the user gave, and for a default that only means "none". */
    static @Nullable Origin of(Study study, StudyPath path, MarkedSection section) {
        List<String> steps = path.steps();
        JsonNode written = section.written(steps);
        String last = steps.get(steps.size() - 1);
        return switch (path.section()) {
            case SETTINGS -> written.isMissingNode() && steps.size() > 1 ? ofSetting(study, path) : null;
            case DEMAND -> written.isMissingNode() && isAssumedOfTrips(study, last) ? notional(path, NOTIONAL) : null;
            case THREATS ->
                last.equals("frequency")
                                && written.isMissingNode()
                                && !section.written(steps.subList(0, 2)).has("maps")
                        ? notional(path, "No frequency is given, so it counts as once a year")
                        : null;
            case NETWORK ->
                path.text().equals(TRAVEL_TIMES) && traits(study).classed()
                        ? notional(path, "A map's times come from speed limits, and from speeds assumed by road class")
                        : null;
            case ASSETS, ASSET_TYPES ->
                path.type() == FragilityModel.class && written.isTextual()
                        ? published(path, citation(study, written.asText()))
                        : ofInventory(path, written, section);
            default -> null;
        };
    }

    private static @Nullable Origin ofSetting(Study study, StudyPath path) {
        return switch (path.steps().get(1)) {
            case "valueOfLife" ->
                study.settings().currency().equals("USD")
                        ? published(path, STEWART)
                        : notional(path, "The default is in US dollars, and the study is not");
            case "lifeSafety" -> published(path, STEWART + ", section 2.1");
            case "targetCollapseRate" -> published(path, "The Danish Road Directorate, in " + STEWART + ", Table 1");
            case "valueOfTime", "lostTripCost", "discountRate", "societalLimit" -> notional(path, NOTIONAL);
            default -> null;
        };
    }

    private static boolean isAssumedOfTrips(Study study, String key) {
        return study.demand().generate() != null
                && (key.equals("meanMinutes")
                        || (key.equals("tripsPerKm") && !traits(study).counted()));
    }

    /** The inventory reader gives a bridge's price to its record and to its collapse, and a share of it to damage. */
    private static @Nullable Origin ofInventory(StudyPath path, JsonNode written, MarkedSection section) {
        if (path.steps().size() != 4 || !written.isNumber()) {
            return null;
        }
        JsonNode asset = section.written(path.steps().subList(0, 2));
        double price = asset.path("nbi").path("replacementCost").asDouble(Double.NaN);
        double expected = switch (String.join(".", path.steps().subList(2, 4))) {
            case "nbi.replacementCost" -> asset.path("collapse").path("cost").asDouble(Double.NaN);
            case "collapse.cost" -> price;
            case "damage.cost" -> price * NBI_DAMAGE_SHARE;
            default -> Double.NaN;
        };
        return Math.abs(written.asDouble() - expected) <= 1
                ? notional(path, "The bridge inventory has no costs, so this is deck area at an assumed price")
                : null;
    }

    private static String citation(Study study, String model) {
        Supplier<Citation> read = () -> new Citation(Arrays.stream(FragilityModel.values())
                .filter(each -> Json.word(each).equals(model))
                .map(each -> each.table().path("source").asText())
                .collect(Collectors.joining()));
        return study.derive(Citation.class, model, read, Section.ASSET_TYPES, Section.ASSETS)
                .text();
    }

    private static Traits traits(Study study) {
        Supplier<Traits> find = () -> new Traits(
                study.topology().links().stream().anyMatch(link -> link.roadClass() != null),
                study.topology().links().stream().anyMatch(link -> link.dailyTraffic() != null));
        return study.deriveFromTopology(Traits.class, "", find);
    }

    /** The places where a study may have left a value to Spandrel. */
    static List<StudyPath> places(Study study) {
        List<StudyPath> places = new ArrayList<>();
        StudyPath settings = StudyPath.parse(Section.SETTINGS.key());
        for (Shape.Field field : Shape.of(Settings.class).fields()) {
            StudyPath path = settings.then(field.name());
            if (field.type() instanceof Class<?> group && group.isRecord() && group != Uncertain.class) {
                Shape.of(group).keys().forEach(key -> places.add(path.then(key)));
            } else {
                places.add(path);
            }
        }
        Stream.of("demand.generate.tripsPerKm", "demand.generate.meanMinutes", TRAVEL_TIMES)
                .forEach(text -> places.add(StudyPath.parse(text)));
        study.listedThreats().forEach(threat -> places.add(StudyPath.of(List.of("threats", threat.id(), "frequency"))));
        for (Section section : List.of(Section.ASSET_TYPES, Section.ASSETS)) {
            for (JsonNode asset : study.part(section).json()) {
                StudyPath item = StudyPath.of(List.of(section.key(), Merge.idOf(asset)));
                asset.path("fragility")
                        .fieldNames()
                        .forEachRemaining(method ->
                                places.add(item.then("fragility").then(method).then("model")));
                if (asset.has("nbi")) {
                    places.add(item.then("nbi").then("replacementCost"));
                }
            }
        }
        return places;
    }

    private static Origin published(StudyPath path, String citation) {
        return new Origin(path.text(), Basis.PUBLISHED, null, citation, true);
    }

    private static Origin notional(StudyPath path, String note) {
        return new Origin(path.text(), Basis.PLACEHOLDER, null, note, true);
    }
}
