package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A source of damage. It is deliberate if it has an intent. Otherwise it is a hazard, and its frequency holds for each
 * asset that it applies to.
 *
 * @param method what protections, policies and measures know it by; without it, its id
 * @param frequency events a year. Leaving it out brings a warning
 * @param appliesTo the assets that it reaches; without it, all
 * @param validFrom when it starts to count
 * @param validUntil when it ceases to
 * @param source where its figures came from
 * @param intent by a label of the assets' {@code impact}: what attracts the attacker
 * @param capability the attacker's chance of having each thing that success needs
 * @param capabilityFor capabilities that differ for some assets. Later entries win
 * @param history asset types that were attacked this way before
 * @param escalation the factor on success against those types
 * @param levels its severities, whose shares sum to 1
 * @param informed the share of events that take the members which matter most
 * @param together whether one event reaches all its assets at once, as a flood does
 * @param adaptive how strongly a deliberate threat turns towards softer targets: each attractiveness is multiplied by
 *     success to this power, and all are scaled to keep their sum
 * @param unit of the maps' intensities, such as {@code m} or {@code g}
 * @param maps in place of {@code frequency}, {@code levels} and {@code intent}; at most {@value #MOST_MAPS}. Each is
 *     one level, with its return period as id, and the threat is {@code together}
 * @param perKm whether the frequency is for each kilometre of an asset, as for landslides; its attractiveness is then its length in kilometres
 */
public record Threat(
        String id,
        @Nullable String name,
        @Nullable String method,
        @Default("1") Uncertain frequency,
        @Nullable Selector appliesTo,
        @Nullable Instant validFrom,
        @Nullable Instant validUntil,
        @Nullable String source,
        Map<String, Intent> intent,
        @Default("{}") Capability capability,
        List<CapabilityFor> capabilityFor,
        List<String> history,
        @Default("1.1") double escalation,
        @Default("[{\"id\": \"default\", \"share\": 1}]") List<Level> levels,
        @Default("0") @Bounded(Bounds.SHARE) double informed,
        @Default("false") boolean together,
        @Default("0") double adaptive,
        @Nullable String unit,
        List<HazardMap> maps,
        @Default("false") boolean perKm)
        implements Identified, Checked, Timed {

    /** The threat and method of the scenario in which a structure's own load damages it. */
    public static final String OVERLOAD = "overload";

    public static final String DEFAULT_LEVEL = "default";

    private static final int MOST_MAPS = 50;
    private static final List<Level> ONE_LEVEL = List.of(new Level(DEFAULT_LEVEL, 1, 1));

    public Threat {
        levels = levels.stream().sorted(Comparator.comparing(Level::id)).toList();
        maps = maps.stream()
                .sorted(Comparator.comparingDouble(HazardMap::returnPeriod))
                .toList();
        if (!maps.isEmpty() && levels.equals(ONE_LEVEL)) {
            levels = List.copyOf(MapLevels.of(maps));
            frequency = frequency.equals(Uncertain.fixed(1)) ? MapLevels.frequency(maps) : frequency;
            together = true;
        }
    }

    /** A threat with no maps. */
    public Threat(
            String id,
            @Nullable String name,
            @Nullable String method,
            Uncertain frequency,
            @Nullable Selector appliesTo,
            @Nullable Instant validFrom,
            @Nullable Instant validUntil,
            @Nullable String source,
            Map<String, Intent> intent,
            Capability capability,
            List<CapabilityFor> capabilityFor,
            List<String> history,
            double escalation,
            List<Level> levels,
            double informed,
            boolean together,
            double adaptive) {
        this(
                id,
                name,
                method,
                frequency,
                appliesTo,
                validFrom,
                validUntil,
                source,
                intent,
                capability,
                capabilityFor,
                history,
                escalation,
                levels,
                informed,
                together,
                adaptive,
                null,
                List.of(),
                false);
    }

    /** A threat that does not adapt. */
    public Threat(
            String id,
            @Nullable String name,
            @Nullable String method,
            Uncertain frequency,
            @Nullable Selector appliesTo,
            @Nullable Instant validFrom,
            @Nullable Instant validUntil,
            @Nullable String source,
            Map<String, Intent> intent,
            Capability capability,
            List<CapabilityFor> capabilityFor,
            List<String> history,
            double escalation,
            List<Level> levels,
            double informed,
            boolean together) {
        this(
                id,
                name,
                method,
                frequency,
                appliesTo,
                validFrom,
                validUntil,
                source,
                intent,
                capability,
                capabilityFor,
                history,
                escalation,
                levels,
                informed,
                together,
                0);
    }

    /**
     * How much one kind of impact attracts, and the impact at which the attraction is full.
     *
     * @param weight how much this impact attracts, against the others
     * @param scale the impact at which the attraction is full
     */
    public record Intent(
            @Default("1") double weight,
            @Bounded(Bounds.POSITIVE) double scale) {}

    /**
     * The chance of having each of the six things that success needs.
     *
     * @param targetKnowledge knowledge of the target
     * @param methodKnowledge knowledge of the method
     * @param weapons the weapons
     * @param funds the money
     * @param personnel the people
     * @param transport the means to get there
     */
    public record Capability(
            @Default("1") @Bounded(Bounds.SHARE) double targetKnowledge,
            @Default("1") @Bounded(Bounds.SHARE) double methodKnowledge,
            @Default("1") @Bounded(Bounds.SHARE) double weapons,
            @Default("1") @Bounded(Bounds.SHARE) double funds,
            @Default("1") @Bounded(Bounds.SHARE) double personnel,
            @Default("1") @Bounded(Bounds.SHARE) double transport) {

        public double product() {
            return targetKnowledge * methodKnowledge * weapons * funds * personnel * transport;
        }

        public Capability overriddenBy(CapabilityFor entry) {
            return new Capability(
                    Objects.requireNonNullElse(entry.targetKnowledge(), targetKnowledge),
                    Objects.requireNonNullElse(entry.methodKnowledge(), methodKnowledge),
                    Objects.requireNonNullElse(entry.weapons(), weapons),
                    Objects.requireNonNullElse(entry.funds(), funds),
                    Objects.requireNonNullElse(entry.personnel(), personnel),
                    Objects.requireNonNullElse(entry.transport(), transport));
        }
    }

    /**
     * Capabilities that differ for some assets.
     *
     * @param appliesTo the assets; without it, all
     * @param targetKnowledge in place of the threat's
     * @param methodKnowledge in place of the threat's
     * @param weapons in place of the threat's
     * @param funds in place of the threat's
     * @param personnel in place of the threat's
     * @param transport in place of the threat's
     */
    public record CapabilityFor(
            @Nullable Selector appliesTo,
            @Bounded(Bounds.SHARE) @Nullable Double targetKnowledge,
            @Bounded(Bounds.SHARE) @Nullable Double methodKnowledge,
            @Bounded(Bounds.SHARE) @Nullable Double weapons,
            @Bounded(Bounds.SHARE) @Nullable Double funds,
            @Bounded(Bounds.SHARE) @Nullable Double personnel,
            @Bounded(Bounds.SHARE) @Nullable Double transport) {}

    /**
     * A severity, and its share of the threat's events.
     *
     * @param share of the threat's events
     * @param membersLost how many members of an asset's structure it takes
     */
    public record Level(
            String id,
            @Bounded(Bounds.SHARE) double share,
            @Default("1") int membersLost) implements Identified {}

    /** The method that protections, policies and measures know this threat by. */
    public String methodOrId() {
        return method == null ? id : method;
    }

    /** Whether it turns towards softer targets. A hazard chooses none. */
    public boolean adapts() {
        return adaptive > 0 && !intent.isEmpty();
    }

    /** The events that a rule's alerts add: like this threat's own in all but their frequency. */
    Threat addedBy(CapRule rule) {
        return added(rule.addedThreat(), rule.factor() - 1, "CAP rule " + rule.id());
    }

    Threat added(String addedId, double share, String cause) {
        return new Threat(
                addedId,
                name,
                methodOrId(),
                frequency.times(share),
                appliesTo,
                validFrom,
                validUntil,
                cause,
                intent,
                capability,
                capabilityFor,
                history,
                escalation,
                levels,
                informed,
                together,
                adaptive,
                unit,
                maps,
                perKm);
    }

    private void checkMaps(Objections objections) {
        if (maps.size() > MOST_MAPS) {
            objections.add("maps", "can list at most " + MOST_MAPS);
        } else if (maps.stream().map(HazardMap::level).distinct().count() < maps.size()) {
            objections.add("maps", "two have the same returnPeriod");
        }
        if (!levels.equals(MapLevels.of(maps))) {
            objections.add("levels", "cannot stand beside maps: each map is a level");
        } else if (!frequency.equals(MapLevels.frequency(maps))) {
            objections.add("frequency", "cannot stand beside maps: their return periods give it");
        }
        if (!intent.isEmpty()) {
            objections.add("intent", "cannot stand beside maps: a hazard chooses no target");
        }
    }

    @Override
    public void check(Objections objections) {
        if (!maps.isEmpty()) {
            checkMaps(objections);
        }
        double shares = levels.stream().mapToDouble(Level::share).sum();
        if (maps.isEmpty() && Math.abs(shares - 1) > 1e-6) {
            objections.add("levels", "the shares must sum to 1, not " + (float) shares);
        }
        if (!intent.isEmpty() && intent.values().stream().allMatch(aim -> aim.weight() == 0)) {
            objections.add("intent", "at least one weight must be above 0");
        }
        if (perKm && (together || !intent.isEmpty())) {
            objections.add(
                    "perKm",
                    "is for a hazard that strikes one place at a time, so not beside intent, together or maps");
        }
        if (endsBeforeItStarts()) {
            objections.add("validUntil", "must be after validFrom");
        }
        if (id.equals(OVERLOAD)) {
            objections.add("id", "overload is reserved for a structure's own load");
        }
    }
}
