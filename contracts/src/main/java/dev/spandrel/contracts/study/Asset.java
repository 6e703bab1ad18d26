package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that threats can damage, or a type that assets inherit from.
 *
 * <p>In {@link Study#assets()} the type's fields are merged in, and each entry of {@code byLevel} is whole.
 *
 * @param type a label. If an item of {@code assetTypes} has this id, the asset inherits its fields, merged like a
 *     change
 * @param location where it is
 * @param links the links that its damage blocks; without them, those near {@code location}
 * @param adjacentMetres what counts as near for this asset, in place of the setting
 * @param impact by a label such as {@code casualties} or {@code economy}: what its damage would achieve for an attacker
 * @param susceptibility by method: the share of events that can damage it; 1 for a method that is not listed
 * @param protection by method: the share of those that are stopped; 0 for a method that is not listed
 * @param occupants the people present
 * @param structure the structure that decides whether it collapses
 * @param failureMode how much notice a collapse gives; it picks the target collapse rate
 * @param damage what damage costs
 * @param collapse what a collapse costs on top of that
 * @param byLevel by a threat's level: what differs from {@code damage} and {@code collapse}
 * @param dailyTraffic the vehicles a day that were counted on it; it stands for its links'
 * @param value what a fragility's loss shares are shares of; without it, {@code nbi.replacementCost} or else 0
 * @param valuePerKm the same for each kilometre of its links, in place of {@code value}
 * @param fragility by method: what the intensities of maps and events do to it
 * @param nbi its bridge inventory record, which the NBI reader fills in
 * @param condition the strength that its structure has left; without it, as designed
 * @param metres its length, for a threat that is {@code perKm}; by default that of the links that it is
 * @param squareMetres its floor or deck area; by default that of the links that it is, by their lengths and lanes
 * @param rates costs, days and occupants for each unit of its size
 */
public record Asset(
        String id,
        @Nullable String name,
        @Nullable String type,
        @Nullable Location location,
        @Names(Names.Kind.LINK) @Nullable List<String> links,
        @Nullable Double adjacentMetres,
        Map<String, Double> impact,
        @Bounded(Bounds.SHARE) Map<String, Double> susceptibility,
        @Bounded(Bounds.SHARE) Map<String, Double> protection,
        @Default("0") Uncertain occupants,
        @Names(Names.Kind.STRUCTURE) @Nullable String structure,
        @Default("\"warning\"") FailureMode failureMode,
        @Default("{}") Damage damage,
        @Default("{}") Collapse collapse,
        Map<String, Losses> byLevel,
        @Nullable Double dailyTraffic,
        @Nullable Uncertain value,
        @Nullable Uncertain valuePerKm,
        Map<String, AssetFragility> fragility,
        @Nullable NbiRecord nbi,
        @Nullable Condition condition,
        @Nullable Double metres,
        @Nullable Double squareMetres,
        @Nullable UnitRates rates)
        implements Identified, Checked {

    /** The start of the id of an asset that stands for a link. */
    public static final String LINK_PREFIX = "link:";

    /** An asset with no traffic count, value or fragility. */
    public Asset(
            String id,
            @Nullable String name,
            @Nullable String type,
            @Nullable Location location,
            @Nullable List<String> links,
            @Nullable Double adjacentMetres,
            Map<String, Double> impact,
            Map<String, Double> susceptibility,
            Map<String, Double> protection,
            Uncertain occupants,
            @Nullable String structure,
            FailureMode failureMode,
            Damage damage,
            Collapse collapse,
            Map<String, Losses> byLevel) {
        this(
                id,
                name,
                type,
                location,
                links,
                adjacentMetres,
                impact,
                susceptibility,
                protection,
                occupants,
                structure,
                failureMode,
                damage,
                collapse,
                byLevel,
                null,
                null,
                null,
                Map.of(),
                null,
                null,
                null,
                null,
                null);
    }

    @Override
    public void check(Objections objections) {
        if (value != null && valuePerKm != null) {
            objections.add("valuePerKm", "give value or valuePerKm, not both");
        }
    }

    /** How much notice a collapse gives; it sets the target failure probability. */
    public enum FailureMode {
        WARNING_AND_RESERVE,
        WARNING,
        SUDDEN
    }

    /**
     * What damage costs, whether or not the asset then collapses.
     *
     * @param cost of repair
     * @param fatalityRate the share of the occupants who die
     * @param closedDays how long its links are closed
     * @param otherCosts by name: costs that add to {@code cost}, and are reported by that name
     */
    public record Damage(
            @Default("0") Uncertain cost,
            @Default("0") @Bounded(Bounds.SHARE) Uncertain fatalityRate,
            @Default("0") Uncertain closedDays,
            Map<String, Uncertain> otherCosts) {}

    /**
     * What a collapse costs on top of the damage.
     *
     * @param probability the chance that damage leads to collapse, for an asset with no structure
     * @param limitState the limit state that gives that chance, in place of {@code probability}
     * @param cost of rebuilding
     * @param fatalityRate the share of the occupants who die. If its mean and the damage's sum to more than 1, it is
     *     cut to what is left, with a warning
     * @param closedDays how much longer its links are closed
     * @param otherCosts by name: costs that add to {@code cost}, and are reported by that name
     */
    public record Collapse(
            @Bounded(Bounds.SHARE) @Nullable Uncertain probability,
            @Names(Names.Kind.LIMIT_STATE) @Nullable String limitState,
            @Default("0") Uncertain cost,
            @Default("0") @Bounded(Bounds.SHARE) Uncertain fatalityRate,
            @Default("0") Uncertain closedDays,
            Map<String, Uncertain> otherCosts)
            implements Checked {
        @Override
        public void check(Objections objections) {
            if (probability != null && limitState != null) {
                objections.add("limitState", "give probability or limitState, not both");
            }
        }
    }

    /**
     * Damage and collapse at one severity level.
     *
     * @param damage merged over the asset's
     * @param collapse merged over the asset's
     */
    public record Losses(
            @Default("{}") Damage damage, @Default("{}") Collapse collapse) {}

    public Losses losses(String level) {
        Losses losses = byLevel.get(level);
        return losses != null ? losses : new Losses(damage, collapse);
    }

    /** The kind of link that an asset of this type is itself: {@code bridge}, {@code tunnel}, or null for any other. */
    public static @Nullable String linkKindOf(@Nullable String type) {
        return switch (type == null ? "" : type.toLowerCase(Locale.ROOT)) {
            case Link.BRIDGE, "nbi-bridge", "nbi-culvert" -> Link.BRIDGE;
            case Link.TUNNEL -> Link.TUNNEL;
            default -> null;
        };
    }

    /** This asset type, standing for the links of one structure. */
    Asset forLinks(LinkGroup group) {
        return new Asset(
                group.assetId(),
                group.name(),
                id,
                location,
                group.linkIds(),
                adjacentMetres,
                impact,
                susceptibility,
                protection,
                occupants,
                structure,
                failureMode,
                damage,
                collapse,
                byLevel,
                dailyTraffic,
                value,
                valuePerKm,
                fragility,
                nbi,
                condition,
                metres,
                squareMetres,
                rates);
    }

    /** This asset with its size, and the figures that follow from that. */
    Asset sized(
            @Nullable Double length,
            @Nullable Double area,
            Map<String, Double> impacts,
            Uncertain people,
            @Nullable Uncertain worth,
            Losses losses,
            Map<String, Losses> levels) {
        return new Asset(
                id,
                name,
                type,
                location,
                links,
                adjacentMetres,
                impacts,
                susceptibility,
                protection,
                people,
                structure,
                failureMode,
                losses.damage(),
                losses.collapse(),
                levels,
                dailyTraffic,
                worth,
                valuePerKm,
                fragility,
                nbi,
                condition,
                length,
                area,
                rates);
    }
}
