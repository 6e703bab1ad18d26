package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Checked;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Figures for each unit of an asset's size. Each stands in for a figure that neither the asset nor its type writes.
 *
 * @param costPerSquareMetre the cost of rebuilding; it gives {@code value}, {@code collapse.cost} and {@code impact.economy}
 * @param repairPerSquareMetre the cost of damage without collapse; it gives {@code damage.cost}
 * @param rebuildDays the days to rebuild 1,000 square metres; {@code collapse.closedDays} goes by the square root of the area
 * @param occupantsPerSquareMetre the people present, on average over the year; it gives {@code occupants}
 * @param occupantsPerVehicle the people in each vehicle that is on the asset's links; it gives {@code occupants}
 * @param usualTraffic the vehicles a day on a two-way road with no count, by {@code roadClass} or {@code other}; it sets only the vehicles present
 */
public record UnitRates(
        @Nullable Uncertain costPerSquareMetre,
        @Nullable Uncertain repairPerSquareMetre,
        @Nullable Uncertain rebuildDays,
        @Nullable Uncertain occupantsPerSquareMetre,
        @Nullable Uncertain occupantsPerVehicle,
        Map<String, Double> usualTraffic)
        implements Checked {

    /** The key of the rate that gives an asset's figure, such as {@code damage.cost}; null if none of these does. */
    public @Nullable String keyFor(String figure) {
        return switch (figure) {
            case "value", "collapse.cost", "impact.economy" -> costPerSquareMetre == null ? null : "costPerSquareMetre";
            case "damage.cost" -> repairPerSquareMetre == null ? null : "repairPerSquareMetre";
            case "collapse.closedDays" -> rebuildDays == null ? null : "rebuildDays";
            case "occupants" ->
                occupantsPerVehicle != null
                        ? "occupantsPerVehicle"
                        : occupantsPerSquareMetre == null ? null : "occupantsPerSquareMetre";
            default -> null;
        };
    }

    boolean needsArea() {
        return costPerSquareMetre != null
                || repairPerSquareMetre != null
                || rebuildDays != null
                || occupantsPerSquareMetre != null;
    }

    @Override
    public void check(Objections objections) {
        if (occupantsPerSquareMetre != null && occupantsPerVehicle != null) {
            objections.add("occupantsPerVehicle", "give occupantsPerSquareMetre or occupantsPerVehicle, not both");
        }
    }
}
