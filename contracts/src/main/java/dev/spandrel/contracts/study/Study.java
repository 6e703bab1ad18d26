package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.internal.cache.Derived;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model, checked and immutable. Lists are sorted by id, except the policies, whose order has a meaning. */
public final class Study {

    private final String name;
    private final Map<Section, Part> parts;
    private final MapLibrary maps;
    private volatile @Nullable List<Asset> assets;

    private record Resolved(List<Asset> assets) {}

    private record Raised(List<Threat> threats) {}

    private record Latest(List<CapAlert> alerts) {}

    private volatile @Nullable AssetIds assetIds;
    private volatile @Nullable PassedLimits passedLimits;
    private volatile @Nullable SensorIndex sensorIndex;

    /** Joins parts that were checked together. {@link Studies} reads a document that was not. */
    public Study(String name, Map<Section, Part> parts) {
        this(name, parts, MapLibrary.NONE);
    }

    private Study(String name, Map<Section, Part> parts, MapLibrary maps) {
        this.name = name;
        this.parts = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            Part part = parts.get(section);
            this.parts.put(section, part != null ? part : Part.absent(section));
        }
        this.maps = maps;
    }

    /** The same study, with a way to open the maps that it names. Its changes and variants keep that. */
    public Study withMaps(MapLibrary library) {
        return new Study(name, parts, library);
    }

    public MapLibrary maps() {
        return maps;
    }

    public String name() {
        return name;
    }

    public Part part(Section section) {
        return Objects.requireNonNull(parts.get(section));
    }

    public Settings settings() {
        return (Settings) part(Section.SETTINGS).value();
    }

    public Network network() {
        return (Network) part(Section.NETWORK).value();
    }

    /** The network with every link open. */
    public Network topology() {
        return (Network) part(Section.NETWORK).topology().value();
    }

    /** The listed nodes, and those that only links name. */
    public Set<String> nodeIds() {
        Set<String> ids = new HashSet<>();
        network().nodes().forEach(node -> ids.add(node.id()));
        for (Link link : network().links()) {
            ids.add(link.from());
            ids.add(link.to());
        }
        return ids;
    }

    public Demand demand() {
        return (Demand) part(Section.DEMAND).value();
    }

    public List<Journey> journeys() {
        return items(Section.JOURNEYS, Journey.class);
    }

    public List<Asset> assetTypes() {
        return items(Section.ASSET_TYPES, Asset.class);
    }

    /** The listed assets and those that stand for links, each with what it inherits from its type. */
    public List<Asset> assets() {
        List<Asset> resolved = assets;
        if (resolved == null) {
            resolved = deriveFromTopology(
                            Resolved.class,
                            Asset.class,
                            () -> new Resolved(AssetResolver.resolve(
                                    part(Section.ASSET_TYPES).json(),
                                    part(Section.ASSETS).json(),
                                    topology().links(),
                                    () -> deriveFromTopology(
                                            LinkSizes.class, LinkSizes.class, () -> new LinkSizes(topology())))),
                            Section.ASSET_TYPES,
                            Section.ASSETS)
                    .assets();
            assets = resolved;
        }
        return resolved;
    }

    public List<Structure> structures() {
        return items(Section.STRUCTURES, Structure.class);
    }

    public List<LimitState> limitStates() {
        return items(Section.LIMIT_STATES, LimitState.class);
    }

    /** The threats as the study lists them. */
    public List<Threat> listedThreats() {
        return items(Section.THREATS, Threat.class);
    }

    /**
     * The listed threats, and one more for each rule by which an alert raises a {@code together} threat. Such a threat
     * has one frequency for all its assets, so the events that strike the alert's area alone are a threat of their own.
     * So are those that sensors' limits add.
     */
    public List<Threat> threats() {
        if ((capRules().isEmpty() || latestAlerts().isEmpty())
                && passedLimits().factors().isEmpty()) {
            return listedThreats();
        }
        return derive(
                        Raised.class,
                        Threat.class,
                        () -> {
                            Map<String, Threat> threats = new TreeMap<>();
                            listedThreats().forEach(threat -> threats.put(threat.id(), threat));
                            for (CapRule rule : capRules()) {
                                Threat raised = threats.get(rule.threat());
                                if (raised != null
                                        && raised.together()
                                        && rule.factor() > 1
                                        && standingInfos().anyMatch(rule::matches)) {
                                    threats.put(rule.addedThreat(), raised.addedBy(rule));
                                }
                            }
                            passedLimits().addEvents(threats, capRules());
                            return new Raised(List.copyOf(threats.values()));
                        },
                        Section.THREATS)
                .threats();
    }

    public List<CapRule> capRules() {
        return items(Section.CAP_RULES, CapRule.class);
    }

    /** Every CAP message that the study has had. */
    public List<CapAlert> capAlerts() {
        return items(Section.CAP_ALERTS, CapAlert.class);
    }

    /** The alerts that were neither updated nor cancelled, whether or not they are in force now. Some may give no end. */
    public List<CapAlert> latestAlerts() {
        return derive(
                        Latest.class,
                        CapAlert.class,
                        () -> new Latest(CapAlert.standing(capAlerts())),
                        Section.CAP_ALERTS)
                .alerts();
    }

    /** The {@link #latestAlerts}, each with the time at which the last of its rules ends it. */
    public List<CapAlert> standingAlerts() {
        return latestAlerts().stream().map(alert -> alert.endedBy(capRules())).toList();
    }

    private Stream<CapAlert.Info> standingInfos() {
        return latestAlerts().stream().flatMap(alert -> alert.infos().stream());
    }

    private Stream<Timed> periods(CapAlert alert) {
        return alert.infos().stream()
                .flatMap(info ->
                        capRules().stream().filter(rule -> rule.matches(info)).map(rule -> rule.period(alert, info)));
    }

    public List<HazardEvent> events() {
        return items(Section.EVENTS, HazardEvent.class);
    }

    public List<RoadClosure> roadClosures() {
        return items(Section.ROAD_CLOSURES, RoadClosure.class);
    }

    /** The study with the links closed that its road closures close at that moment.  */
    public Study at(Instant time) {
        ObjectNode change = Json.object();
        ArrayNode links = change.putObject(Section.NETWORK.key()).putArray("links");
        roadClosures().stream()
                .filter(closure -> closure.validAt(time))
                .flatMap(closure -> closure.links().stream())
                .distinct()
                .sorted()
                .forEach(id -> links.addObject().put("id", id).put("closed", true));
        return links.isEmpty() ? this : variant(change);
    }

    public List<Observation> observations() {
        return items(Section.OBSERVATIONS, Observation.class);
    }

    public List<Sensor> sensors() {
        return items(Section.SENSORS, Sensor.class);
    }

    public @Nullable Sensor sensor(String id) {
        return sensorIndex().byId().get(id);
    }

    /** The sensors that measure a load. */
    public List<Sensor> loadSensors() {
        return sensors().isEmpty() ? List.of() : sensorIndex().measuringLoad();
    }

    private SensorIndex sensorIndex() {
        SensorIndex index = sensorIndex;
        if (index == null) {
            index = SensorIndex.of(this);
            sensorIndex = index;
        }
        return index;
    }

    public List<SensorState> sensorStates() {
        return items(Section.SENSOR_STATES, SensorState.class);
    }

    public List<DailyMaxima> dailyMaxima() {
        return items(Section.DAILY_MAXIMA, DailyMaxima.class);
    }

    /** {@link Provenance} says what they mean for each input. */
    public List<InputSource> sources() {
        return items(Section.SOURCES, InputSource.class);
    }

    public PassedLimits passedLimits() {
        PassedLimits passed = passedLimits;
        if (passed == null) {
            passed = sensorStates().isEmpty() ? PassedLimits.NONE : PassedLimits.of(this);
            passedLimits = passed;
        }
        return passed;
    }

    /** The id under which {@link #assets()} has the asset that this one names. */
    public String ownId(String asset) {
        AssetIds ids = assetIds;
        if (ids == null && asset.startsWith(Asset.LINK_PREFIX)) {
            ids = AssetIds.of(this);
            assetIds = ids;
        }
        return ids == null ? asset : ids.own(asset);
    }

    public List<Policy> policies() {
        return items(Section.POLICIES, Policy.class);
    }

    public List<Measure> measures() {
        return items(Section.MEASURES, Measure.class);
    }

    /** The first moment after this one at which the study's results change with no change to the study. */
    public Optional<Instant> nextBoundary(Instant after) {
        Stream<Timed> alerts = latestAlerts().stream().flatMap(this::periods);
        Stream<Instant> ofAlerts = alerts.flatMap(period -> Stream.of(period.validFrom(), period.validUntil()));
        Stream<Instant> ofOthers = Stream.<Timed>concat(listedThreats().stream(), roadClosures().stream())
                .flatMap(item ->
                        Stream.of(item.validFrom(), item.validUntil(), Horizon.temporaryFrom(item, settings())));
        return Stream.concat(Stream.concat(ofAlerts, ofOthers), Condition.boundaries(this, after))
                .filter(time -> time != null && time.isAfter(after))
                .min(Comparator.naturalOrder());
    }

    /** The first active policy that covers the method. */
    public @Nullable Policy policyInForce(String method) {
        return policies().stream()
                .filter(policy -> policy.active() && policy.covers(method))
                .findFirst()
                .orElse(null);
    }

    /**
     * A cache key for work that depends on these sections alone. Revisions and variants that share the sections have
     * the same key. It holds within this process only, so it must never seed a random stream.
     */
    public String fingerprint(Section... sections) {
        StringBuilder key = new StringBuilder();
        sources(sections).forEach(source -> key.append(source.serial()).append('.'));
        return key.toString();
    }

    /**
     * Computes a value once for all the revisions and variants that share these sections, and keeps it while they last.
     * It must depend on nothing but them and the key.
     */
    public <T> T derive(Class<T> type, Object key, Supplier<T> compute, Section... sections) {
        return Derived.from(sources(sections), type, key, compute);
    }

    /** The same, for a value that also depends on the network, but not on which of its links are closed. */
    public <T> T deriveFromTopology(Class<T> type, Object key, Supplier<T> compute, Section... sections) {
        List<Derived> sources = sources(sections);
        sources.add(part(Section.NETWORK).topology().derived());
        return Derived.from(sources, type, key, compute);
    }

    private List<Derived> sources(Section... sections) {
        List<Derived> sources = new ArrayList<>();
        for (Section section : sections) {
            sources.add(part(section).derived());
            if (section == Section.THREATS) {
                // Alerts, their rules and passed limits add to the threats.
                sources.addAll(sources(Section.CAP_RULES, Section.CAP_ALERTS));
                if (!passedLimits().factors().isEmpty()) {
                    sources.addAll(sources(Section.SENSORS, Section.SENSOR_STATES));
                }
            }
        }
        return sources;
    }

    /** The fingerprint of what {@link #assets()} comes from. Closing a link leaves it as it is. */
    public String assetsFingerprint() {
        return part(Section.NETWORK).topology().derived().serial() + "."
                + fingerprint(Section.ASSET_TYPES, Section.ASSETS);
    }

    /**
     * The study under a measure's change. It shares the sections that the change leaves alone.
     *
     * @throws InvalidInputException if the change does not fit, as when another measure removed what it names
     */
    public Study variant(JsonNode change) {
        Faults faults = new Faults();
        Study variant = Studies.variant(this, Place.root(change), faults);
        faults.throwIfAny();
        return variant;
    }

    /** The study as one document that reads back the same. Callers must not modify its sections. */
    public ObjectNode document() {
        ObjectNode document = Json.object().put("format", Studies.FORMAT).put("name", name);
        for (Section section : Section.values()) {
            if (!part(section).json().isEmpty()) {
                document.set(section.key(), part(section).json());
            }
        }
        return document;
    }

    @SuppressWarnings("unchecked") // A section's items are bound to its type.
    private <T> List<T> items(Section section, Class<T> type) {
        if (section.type() != type) {
            throw new IllegalArgumentException(section + " does not hold " + type);
        }
        return (List<T>) part(section).value();
    }
}
