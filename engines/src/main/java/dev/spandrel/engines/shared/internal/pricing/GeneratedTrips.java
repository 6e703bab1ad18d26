package dev.spandrel.engines.shared.internal.pricing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Demand;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.shared.internal.network.Counts;
import dev.spandrel.engines.shared.internal.traffic.GravityModel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts generated rows in the place of {@code demand.generate}, so that all else treats them as any other demand. */
public final class GeneratedTrips {
    /** A day's trips would swamp capacities, which are mostly by the hour. A peak hour has about a tenth of them. */
    private static final double PEAK_HOURS_A_DAY = 10;

    private GeneratedTrips() {}

    /**
     * Every variant gets the trips of the town as it is written, so that a measure changes the roads but not the
     * demand.
     */
    public static Brief in(Brief brief) {
        if (brief.variants().stream()
                .allMatch(variant -> variant.study().demand().generate() == null)) {
            return brief;
        }
        List<Variant> variants = brief.variants().stream()
                .map(each -> new Variant(
                        each.measures(), in(each.study(), brief.written(), brief.progress()), each.horizon()))
                .toList();
        return new Brief(variants, brief.at(), brief.handoffs(), brief.progress(), brief.written());
    }

    /** The study, with the trips that its demand generates on the town's roads. */
    public static Study in(Study study, Study town, Progress progress) {
        Demand.Generation generation = study.demand().generate();
        if (generation == null) {
            return study;
        }
        Counts counts = ClosurePrices.of(replace(town, Section.DEMAND, study.part(Section.DEMAND)))
                .counts();
        Map<Integer, Double> counted = new TreeMap<>();
        IntStream.range(0, town.network().links().size())
                .filter(link -> counts.of(link) > 0)
                .forEach(link -> counted.put(link, counts.of(link)));
        boolean hourly = study.settings().traffic() == Settings.Traffic.EQUILIBRIUM
                && !study.part(Section.DEMAND).json().hasNonNull("scale");
        double scale = hourly ? PEAK_HOURS_A_DAY : study.demand().scale();
        return replace(
                study, Section.DEMAND, town.deriveFromTopology(Part.class, List.of(generation, scale, counted), () -> {
                    ObjectNode demand = Json.object().put("scale", scale);
                    ArrayNode rows = demand.putArray("rows");
                    for (Demand.Row row : GravityModel.dailyTrips(town.network(), generation, counted, progress)) {
                        rows.addObject()
                                .put("from", row.from())
                                .put("to", row.to())
                                .put("trips", row.trips() / scale);
                    }
                    return Part.of(Section.DEMAND, demand);
                }));
    }

    /** The basis that results give, for the study as it was before its rows were put in. */
    public static Basis shown(Study study, Basis basis) {
        boolean ofTrips = basis == Basis.ROUTES || basis == Basis.EQUILIBRIUM;
        return ofTrips && study.demand().generate() != null ? Basis.GENERATED : basis;
    }

    static Study replace(Study study, Section section, Part part) {
        Map<Section, Part> parts = new EnumMap<>(Section.class);
        Arrays.stream(Section.values()).forEach(each -> parts.put(each, each == section ? part : study.part(each)));
        return new Study(study.name(), parts);
    }
}
