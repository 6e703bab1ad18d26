package dev.spandrel.contracts.results;

import java.util.List;

/** The threat stage's tables. A missing row means zero. */
public final class ThreatTables {
    public static final Table<AssetThreat> ASSET_THREATS =
            Table.of("assetThreats", AssetThreat.class, "asset", "threat");
    public static final Table<LinkDamage> LINK_DAMAGE =
            Table.of("linkDamage", LinkDamage.class, "link", "threat").headlinedBy(LinkDamage::likelihood);

    static final List<Table<?>> ALL = List.of(ASSET_THREATS, LINK_DAMAGE, MonitoringTables.SENSORS);

    private ThreatTables() {}

    /**
     * How often a threat damages an asset. A missing row means zero.
     *
     * @param attractiveness the share of the threat's events that aim at it; 1 for a hazard
     * @param success the chance that such an event damages it
     * @param alertFactor the factor from CAP alerts and passed sensor limits
     * @param rate a year: frequency x attractiveness x success x alertFactor
     */
    public record AssetThreat(
            String asset, String threat, double attractiveness, double success, double alertFactor, double rate) {}

    /**
     * How likely a threat is to block a link. A missing row means zero.
     *
     * @param likelihood the sum of the yearly rates of the assets that block it, at most 1
     */
    public record LinkDamage(String link, String threat, double likelihood) {}
}
