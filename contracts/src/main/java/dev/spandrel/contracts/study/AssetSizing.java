package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives an asset its size, and the figures that its unit rates then imply. */
final class AssetSizing {
    private static final double REBUILD_SQUARE_METRES = 1000;
    private static final String ECONOMY = "economy";

    private final UnitRates rates;
    private final double area;

    private AssetSizing(UnitRates rates, double area) {
        this.rates = rates;
        this.area = area;
    }

    /** The JSON is the asset as written, merged with its type. A figure that it has wins over a rate. */
    static Asset sized(Asset asset, JsonNode written, List<LinkSizes.Sized> links) {
        Double metres = asset.metres();
        Double area = asset.squareMetres();
        if (!links.isEmpty()) {
            double length = 0;
            double surface = 0;
            for (LinkSizes.Sized link : links) {
                length += link.metres();
                surface += link.squareMetres();
            }
            // A corrected length corrects the area too.
            double stretch = metres != null && length > 0 ? metres / length : 1;
            area = area != null ? area : (Double) (surface * stretch);
            metres = metres != null ? metres : (Double) length;
        }
        Asset.Losses losses = new Asset.Losses(asset.damage(), asset.collapse());
        UnitRates rates = asset.rates();
        if (rates == null) {
            return links.isEmpty()
                    ? asset
                    : asset.sized(
                            metres, area, asset.impact(), asset.occupants(), asset.value(), losses, asset.byLevel());
        }
        AssetSizing sizing = new AssetSizing(rates, Objects.requireNonNullElse(area, 0.0));
        Map<String, Asset.Losses> byLevel = new TreeMap<>();
        asset.byLevel()
                .forEach((level, own) -> byLevel.put(
                        level, sizing.losses(own, written.path("byLevel").path(level))));
        Uncertain cost = rates.costPerSquareMetre();
        boolean valued = asset.value() != null || asset.valuePerKm() != null;
        return asset.sized(
                metres,
                area,
                sizing.impact(asset.impact()),
                written.hasNonNull("occupants") ? asset.occupants() : sizing.occupants(asset, links),
                valued || cost == null ? asset.value() : times(cost, sizing.area),
                sizing.losses(losses, written),
                byLevel.isEmpty() ? Map.of() : Collections.unmodifiableMap(byLevel));
    }

    private Map<String, Double> impact(Map<String, Double> written) {
        Uncertain cost = rates.costPerSquareMetre();
        if (cost == null || written.containsKey(ECONOMY)) {
            return written;
        }
        Map<String, Double> impact = new TreeMap<>(written);
        impact.put(ECONOMY, typical(cost) * area);
        return Collections.unmodifiableMap(impact);
    }

    /** The mean; for a Pareto distribution, which may have none, the median. */
    private static double typical(Uncertain value) {
        return switch (value.dist()) {
            case UNIFORM -> (value.min() + value.max()) / 2;
            case TRIANGULAR -> (value.min() + value.mode() + value.max()) / 3;
            case PARETO -> value.min() * StrictMath.pow(2, 1 / value.shape());
            default -> value.mean();
        };
    }

    private Uncertain occupants(Asset asset, List<LinkSizes.Sized> links) {
        Uncertain perVehicle = rates.occupantsPerVehicle();
        if (perVehicle == null) {
            return rates.occupantsPerSquareMetre() == null
                    ? asset.occupants()
                    : times(rates.occupantsPerSquareMetre(), area);
        }
        // Two carriageways share the asset's count.
        boolean divided = links.size() > 1;
        double vehicles = 0;
        for (LinkSizes.Sized link : links) {
            Double counted = asset.dailyTraffic();
            if (counted != null && divided && !link.link().twoWay()) {
                counted = counted / 2;
            }
            vehicles += link.vehicles(counted, rates.usualTraffic());
        }
        return times(perVehicle, vehicles);
    }

    private Asset.Losses losses(Asset.Losses given, JsonNode written) {
        Asset.Damage damage = given.damage();
        Asset.Collapse collapse = given.collapse();
        return new Asset.Losses(
                new Asset.Damage(
                        figure(damage.cost(), written.path("damage").path("cost"), rates.repairPerSquareMetre(), area),
                        damage.fatalityRate(),
                        damage.closedDays(),
                        damage.otherCosts()),
                new Asset.Collapse(
                        collapse.probability(),
                        collapse.limitState(),
                        figure(
                                collapse.cost(),
                                written.path("collapse").path("cost"),
                                rates.costPerSquareMetre(),
                                area),
                        collapse.fatalityRate(),
                        figure(
                                collapse.closedDays(),
                                written.path("collapse").path("closedDays"),
                                rates.rebuildDays(),
                                Math.sqrt(area / REBUILD_SQUARE_METRES)),
                        collapse.otherCosts()));
    }

    private static Uncertain figure(Uncertain given, JsonNode written, @Nullable Uncertain rate, double units) {
        return rate == null || !(written.isMissingNode() || written.isNull()) ? given : times(rate, units);
    }

    private static Uncertain times(Uncertain rate, double units) {
        return units > 0 ? rate.times(units) : Uncertain.fixed(0);
    }

    /** Refuses a rate for each square metre of an asset that has no area, since it would cost nothing. */
    static void check(Study study, Faults faults) {
        JsonNode listed = study.part(Section.ASSETS).json();
        JsonNode types = study.part(Section.ASSET_TYPES).json();
        // Assets that are links always have an area.
        if (listed.isEmpty()
                || !study.derive(
                        Boolean.class,
                        AssetSizing.class,
                        () -> hasRates(listed) || hasRates(types),
                        Section.ASSETS,
                        Section.ASSET_TYPES)) {
            return;
        }
        for (Asset asset : study.assets()) {
            if (asset.squareMetres() == null
                    && asset.rates() != null
                    && asset.rates().needsArea()) {
                Place items = Place.section(Section.ASSETS.key(), listed);
                IntStream.range(0, listed.size())
                        .filter(i -> listed.path(i).path("id").asText().equals(asset.id()))
                        .forEach(i -> faults.add(
                                items.item(i),
                                "has rates for each square metre, and no area; give it, or its type, squareMetres"));
            }
        }
    }

    private static boolean hasRates(JsonNode items) {
        return items.valueStream().anyMatch(item -> item.hasNonNull("rates"));
    }
}
