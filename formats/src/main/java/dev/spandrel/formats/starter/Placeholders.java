package dev.spandrel.formats.starter;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.CoordinateSystem;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.geo.internal.NetworkIndex;
import dev.spandrel.formats.input.DataFiles;
import dev.spandrel.formats.starter.StarterTypes.Form;
import java.util.List;

/** The part of a starter study that no file gives: round figures that make it run, each marked for replacing. */
public final class Placeholders {
    private static final String BLOCKAGE = "road-blockage";

    /** With fewer of its links counted, a network gets generated trips too, fitted to the counts. */
    private static final double WELL_COUNTED = 0.8;

    /** A made-up measure would head the plan, so this one is only shown. */
    private static final String EXAMPLE_MEASURE = """
            # What you could do, and what it costs. For example:
            # measures:
            #   - {id: crews, name: Repair crews on call, cost: {annual: 50000}, reduces: [{by: 0.2, loss: disruption}]}

            """;

    private final Study held;
    private final DataSections data;
    private final StarterMaps maps;
    private final StarterSources marks;

    /** The study holds what the files gave. */
    public Placeholders(Study held, DataSections data) {
        this(
                held,
                data,
                new StarterMaps(List.of(), new DataFiles(FileSource.NONE), new Reading()),
                new StarterSources());
    }

    /** The marks may hold those of the files' own sections already. */
    Placeholders(Study held, DataSections data, StarterMaps maps, StarterSources marks) {
        this.held = held;
        this.data = data;
        this.maps = maps;
        this.marks = marks;
    }

    public static String heading(String name) {
        return heading(StudyName.slug(name), name);
    }

    static String heading(String id, String name) {
        return """
                # A starter study. Your files give what they can; every figure marked PLACEHOLDER is round and made up,
                # and results say how much of the risk rests on those. docs/tutorial.md shows how to replace them.
                format: 1
                id: %s
                name: %s

                """.formatted(Json.write(id), Json.write(name));
    }

    public String yaml() {
        StarterSources all = marks.copy();
        StringBuilder yaml =
                new StringBuilder("settings:\n  currency: USD  # of the figures below; changing it converts nothing\n");
        // Estimated trips are short and local, and most can be put off.
        yaml.append(
                generatesTrips()
                        ? "  lostTripCost: " + all.placeholder("settings.lostTripCost", "30")
                                + "  # PLACEHOLDER: for a trip that has no route\n\n"
                        : "\n");
        if (generatesTrips()) {
            yaml.append("""
                    # Your files have no trips, so they are estimated from the roads, and fitted to any counts. See docs/traffic.md.
                    demand:
                      generate: {}

                    """);
        }
        if (!data.names(Section.JOURNEYS)) {
            yaml.append(new StarterJourneys(held).yaml());
        }
        boolean measured = !data.isTntp() || NetworkIndex.of(held).system() == CoordinateSystem.DEGREES;
        StarterTypes types = new StarterTypes(held, maps, all, measured);
        yaml.append(types.yaml());
        boolean madeUp = !data.names(Section.THREATS) && maps.isEmpty();
        if (madeUp) {
            yaml.append(threats(types, all));
        }
        if (!data.names(Section.CAP_RULES)) {
            yaml.append(madeUp ? weatherRule(types, all) : maps.capRule(all));
        }
        if (!data.names(Section.MEASURES)) {
            yaml.append(EXAMPLE_MEASURE);
        }
        return (yaml + all.yaml()).stripTrailing() + "\n";
    }

    private boolean generatesTrips() {
        List<Link> links = held.network().links();
        return !links.isEmpty()
                && !data.names(Section.DEMAND)
                && held.journeys().stream().noneMatch(journey -> journey.trips() > 0)
                && links.stream().filter(link -> link.dailyTraffic() != null).count() < WELL_COUNTED * links.size();
    }

    private static String threats(StarterTypes types, StarterSources marks) {
        String items = threat(BLOCKAGE, "Landslide, washout or burst main", types.of(Form.ROAD), true, "0.01", marks)
                + threat(
                        "bridge-damage",
                        "Scour, or a strike by a vehicle or vessel",
                        types.of(Form.BRIDGE, Form.INVENTORY, Form.FERRY),
                        false,
                        "0.005",
                        marks)
                + threat("tunnel-fire", "Fire or rockfall in a tunnel", types.of(Form.TUNNEL), true, "0.01", marks)
                + threat("building-fire", "Serious fire in a building", types.of(Form.BUILDING), false, "0.002", marks);
        return items.isEmpty()
                ? ""
                : "# Hazard maps, or your own records of events, would replace these.\nthreats:\n" + items + "\n";
    }

    private static String threat(
            String id, String name, List<String> types, boolean perKm, String frequency, StarterSources marks) {
        return types.isEmpty()
                ? ""
                : "  - id: " + id + "\n    name: " + name + "\n    appliesTo: {types: " + Json.write(types) + "}\n"
                        + (perKm ? "    perKm: true\n" : "")
                        + marks.line(
                                "threats[" + id + "]",
                                "frequency",
                                frequency,
                                "events a year, " + (perKm ? "on each kilometre" : "at each one"));
    }

    private static String weatherRule(StarterTypes types, StarterSources marks) {
        return types.of(Form.ROAD).isEmpty() ? "" : capRule("categories: [Met, Geo]", BLOCKAGE, marks);
    }

    static String capRule(String match, String threat, StarterSources marks) {
        return """
                # While a CAP alert that matches is in force, the threat is so many times as frequent in its area.
                capRules:
                  - {id: warning, %s, severities: [Severe, Extreme], threat: %s, factor: %s}  # PLACEHOLDER

                """.formatted(match, threat, marks.placeholder("capRules[warning].factor", "20"));
    }
}
