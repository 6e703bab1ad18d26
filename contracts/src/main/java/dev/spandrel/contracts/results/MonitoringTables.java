package dev.spandrel.contracts.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of ageing, inspections and sensors. Strength is a share of the design strength. */
public final class MonitoringTables {
    /** Of the threat stage. */
    public static final Table<SensorRow> SENSORS =
            Table.of("sensors", SensorRow.class, "sensor").headlinedBy(MonitoringTables::concern);

    /** Of the structural stage. */
    public static final Table<ConditionRow> CONDITION =
            Table.of("condition", ConditionRow.class, "asset").headlinedBy(ConditionRow::failureProbability);

    /** Of the structural stage. */
    public static final Table<OutlookYear> OUTLOOK = Table.of("outlook", OutlookYear.class, "asset", "year");

    /** Of the decision stage. */
    public static final Table<InspectionValue> INSPECTIONS =
            Table.of("inspections", InspectionValue.class, "asset").headlinedBy(InspectionValue::value);

    private MonitoringTables() {}

    /**
     * A sensor, and the reading by which its limits were judged.
     *
     * @param limit the furthest that is passed
     * @param closes whether a passed limit closes the asset's links
     * @param silent whether it has fallen silent
     * @param value the reading. On the platform it is the one that last changed the sensor's state
     * @param unit of the reading
     * @param at its time
     */
    public record SensorRow(
            String sensor,
            String asset,
            @Nullable String limit,
            boolean closes,
            boolean silent,
            @Nullable Double value,
            @Nullable String unit,
            @Nullable String at) {}

    /**
     * An asset's structure at today's strength, under its measured load if it has one.
     *
     * @param strength the mean share of its design strength that is left
     * @param strengthSd the standard deviation of that share
     * @param damageProbability the chance that the load damages any member
     * @param failureProbability the chance that it fails under the load
     * @param beta the reliability index of that failure
     * @param robustness direct risk over direct plus indirect risk
     * @param targetMissedIn the first year of the outlook in which its collapse rate is above its target; 0 is today,
     *     and null is none
     * @param observations how many inspections count
     * @param measuredDays how many daily maxima its load comes from; 0 for the design load
     * @param targetWithheld whether its collapse rate rests on a placeholder; {@code targetMissedIn} is then left empty
     * @param waitsFor the placeholders that keep it from being judged; at most 8
     */
    public record ConditionRow(
            String asset,
            double strength,
            double strengthSd,
            double damageProbability,
            double failureProbability,
            double beta,
            double robustness,
            @Nullable Integer targetMissedIn,
            int observations,
            int measuredDays,
            boolean targetWithheld,
            List<String> waitsFor) {}

    /**
     * An asset so many years from today, with nothing done. The percentiles are over what is not known of its strength.
     *
     * @param year from 0 to {@code settings.years}, and at most 200
     * @param strength the mean share of its design strength that is left
     * @param failureProbability the mean chance that it fails under its load. It can lie above its 95% point, since the
     *     weakest few percent govern it
     * @param beta the reliability index of that failure
     * @param collapseRate from overload and from the standing study's threats
     * @param target the highest collapse rate that its failure mode allows
     */
    public record OutlookYear(
            String asset,
            int year,
            double strength,
            double strengthP05,
            double strengthP95,
            double failureProbability,
            double failureProbabilityP05,
            double failureProbabilityP95,
            double beta,
            double collapseRate,
            double target) {}

    /**
     * What one more inspection of an asset is worth.
     *
     * @param value the yearly net benefit of the best measures once its result is known, less that of the best now
     * @param probabilityOfChange the chance that its result changes which of the asset's measures are best
     * @param measures those that the choice is among
     */
    public record InspectionValue(String asset, double value, double probabilityOfChange, List<String> measures) {}

    /**
     * What one response alone costs and earns in a day like today.
     *
     * @param dailyCost its daily cost, plus a 365th of any annual and capital cost
     * @param dailyBenefit a 365th of today's risk that it saves, less the travel cost that it adds in a day
     * @param dailyNetBenefit the difference, plus a 365th of any co-benefit
     */
    public record Response(String measure, double dailyCost, double dailyBenefit, double dailyNetBenefit) {}

    private static double concern(SensorRow row) {
        return (row.closes() ? 4 : 0) + (row.limit() != null ? 2 : 0) + (row.silent() ? 1 : 0);
    }
}
