package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Journey;
import dev.spandrel.contracts.study.Policy;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.decision.internal.ranking.LossTerms.Kind;
import dev.spandrel.engines.shared.internal.sources.StudyInput;
import dev.spandrel.engines.shared.internal.sources.Withheld;
import dev.spandrel.engines.shared.internal.traffic.GravityModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inputs that no one asset owns: the threats', the prices, the trips and the network. */
final class SharedInputs {

    private static final Set<Kind> ALL = EnumSet.allOf(Kind.class);
    private static final Set<Kind> CLOSURES = EnumSet.of(Kind.DELAYS, Kind.LOST_TRIPS);

    /**
     * One input, and the losses that rest on it.
     *
     * @param threat none for all
     * @param portion of those losses that it moves
     */
    record Shared(Range range, @Nullable String threat, Set<Kind> kinds, double portion, boolean exact) {}

    private record Found(List<Shared> inputs) {}

    private final Study study;
    private final Provenance provenance;
    private final List<Shared> found = new ArrayList<>();

    private SharedInputs(Study study) {
        this.study = study;
        provenance = Provenance.of(study);
    }

    static List<Shared> of(Study study) {
        Found prices = study.deriveFromTopology(
                Found.class,
                "prices",
                () -> new SharedInputs(study).ofPricesAndTrips(),
                Section.SETTINGS,
                Section.JOURNEYS,
                Section.DEMAND,
                Section.POLICIES,
                Section.SOURCES);
        Found threats = study.derive(
                Found.class, "threats", () -> new SharedInputs(study).ofThreats(), Section.THREATS, Section.SOURCES);
        return Stream.concat(threats.inputs.stream(), prices.inputs.stream()).toList();
    }

    private Found ofThreats() {
        for (Threat threat : study.threats()) {
            StudyInput frequency = StudyInput.linear(provenance, "threats", threat.id(), "frequency");
            if (threat.maps().isEmpty()) {
                add(frequency, threat.id(), ALL, 1, true);
            }
            Withheld.ofThreat(provenance, threat).stream()
                    .filter(input -> !input.steps().equals(frequency.steps()))
                    .forEach(input -> add(input, threat.id(), ALL, 1, false));
        }
        return new Found(found);
    }

    private Found ofPricesAndTrips() {
        add(StudyInput.linear(provenance, "settings", "valueOfLife"), null, EnumSet.of(Kind.LIVES), 1, true);
        // Each caps the other: a long detour costs what a lost trip does.
        add(StudyInput.linear(provenance, "settings", "valueOfTime"), null, EnumSet.of(Kind.DELAYS), 1, false);
        add(StudyInput.linear(provenance, "settings", "lostTripCost"), null, EnumSet.of(Kind.LOST_TRIPS), 1, false);
        if (!study.settings().commonFactor().equals(Uncertain.fixed(1))) {
            add(StudyInput.linear(provenance, "settings", "commonFactor"), null, ALL, 1, true);
        }
        addTrips();
        Set<StudyInput> ofNetwork = new LinkedHashSet<>(StudyInput.placeholders(provenance, "network"));
        List<String> times = List.of("network", "links", "*", "minutes");
        if (provenance.origin(times).builtIn()) {
            ofNetwork.add(new StudyInput(times, null, true));
        }
        ofNetwork.forEach(input -> add(input, null, EnumSet.of(Kind.DELAYS), 1.0 / ofNetwork.size(), false));
        study.policies().stream()
                .filter(Policy::active)
                .flatMap(policy -> StudyInput.placeholders(provenance, "policies", policy.id()).stream())
                .forEach(input -> add(input, null, CLOSURES, 1, false));
        return new Found(found);
    }

    /** Closures are priced for all trips at once, so each source of trips is taken to bear its share of them. */
    private void addTrips() {
        Demand demand = study.demand();
        double watched = study.journeys().stream().mapToDouble(Journey::trips).sum();
        double rows = demand.scale()
                * demand.rows().stream().mapToDouble(Demand.Row::trips).sum();
        double all = watched + rows;
        // How many trips are generated is not known here, so they are taken to bear the whole.
        double portion = demand.generate() != null ? 1 : rows / all;
        for (Journey journey : study.journeys()) {
            StudyInput trips = StudyInput.linear(provenance, "journeys", journey.id(), "trips");
            if (trips.placeholder() && journey.trips() > 0) {
                add(trips, null, CLOSURES, journey.trips() / all, false);
            }
        }
        Map<List<String>, StudyInput> ofDemand = new LinkedHashMap<>();
        if (demand.generate() != null) {
            StudyInput perKm = StudyInput.linear(provenance, "demand", "generate", "tripsPerKm");
            if (perKm.figure() != null || perKm.placeholder()) {
                Uncertain usual = Uncertain.fixed(GravityModel.TRIPS_PER_KM);
                ofDemand.put(
                        perKm.steps(),
                        new StudyInput(
                                perKm.steps(), Objects.requireNonNullElse(perKm.figure(), usual), perKm.placeholder()));
            }
            StudyInput minutes = StudyInput.linear(provenance, "demand", "generate", "meanMinutes");
            ofDemand.put(minutes.steps(), minutes);
        }
        provenance
                .placeholdersAt("demand")
                .forEach(steps -> ofDemand.putIfAbsent(steps, new StudyInput(steps, provenance.figure(steps), true)));
        if (portion > 0) {
            ofDemand.values().forEach(input -> add(input, null, CLOSURES, portion, false));
        }
    }

    private void add(StudyInput input, @Nullable String threat, Set<Kind> kinds, double portion, boolean exact) {
        found.add(new Shared(Range.of(input), threat, kinds, portion, exact));
    }
}
