package dev.spandrel.formats.starter;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The asset types of a starter study: one for each kind of link and place in the files, with rates that follow their sizes. */
final class StarterTypes {
    /** Past this many links, plain roads are assets only if nothing else is. */
    private static final int MOST_ROAD_ASSETS = 20_000;

    private static final String FERRY = "ferry";
    private static final String NBI_BRIDGE = "nbi-bridge";
    private static final String USUAL_TRAFFIC =
            "{motorway: 30000, trunk: 15000, primary: 8000, secondary: 3000, tertiary: 1500, other: 300}";
    private static final Building USUAL = new Building(1000, 2000, 0.01);
    private static final Map<String, Building> BUILDINGS = Map.of(
            "hospital", new Building(5000, 5000, 0.03),
            "school", new Building(2500, 2500, 0.02),
            "university", new Building(5000, 3000, 0.015),
            "station", new Building(1000, 3000, 0.02),
            "stadium", new Building(10_000, 2500, 0.005),
            "fire-station", new Building(800, 3000, 0.01),
            "police", new Building(500, 3000, 0.015),
            "government", new Building(1000, 3000, 0.01),
            "utility", new Building(3000, 2000, 0.001));

    private final Map<String, Form> forms = new TreeMap<>();
    private final Map<String, Long> counts = new TreeMap<>();
    private final StarterMaps maps;
    private final StarterSources marks;
    private final boolean measured;

    /** What a type is, as far as its figures go. An inventory's structures bring their own. */
    enum Form {
        ROAD,
        BRIDGE,
        TUNNEL,
        FERRY,
        BUILDING,
        INVENTORY
    }

    /** The floor area of one that has no outline; and for each square metre, its cost and its people averaged over the year. */
    private record Building(int squareMetres, int cost, double occupants) {}

    /** Links are measured unless their coordinates are in an unknown unit. */
    StarterTypes(Study held, StarterMaps maps, StarterSources marks, boolean measured) {
        this.maps = maps;
        this.marks = marks;
        this.measured = measured;
        Set<String> unsized = new HashSet<>();
        for (Asset asset : held.assets()) {
            String type = asset.type();
            if (type != null) {
                counts.merge(type, 1L, Long::sum);
                forms.put(type, type.startsWith("nbi-") ? Form.INVENTORY : Form.BUILDING);
                if (Asset.linkKindOf(type) == null || asset.metres() == null) {
                    unsized.add(type);
                }
            }
        }
        boolean inventoried = forms.containsValue(Form.INVENTORY);
        Set<String> structures = new HashSet<>();
        for (Link link : held.network().links()) {
            String kind = link.kind();
            if (unsized.contains(kind)) {
                // The listed assets of this type stand for these links, which must not become assets too.
                forms.remove(kind);
            } else if (!kind.equals("connector") && !(inventoried && kind.equals(Link.BRIDGE))) {
                forms.put(kind, formOf(kind));
                boolean first = link.partOf() == null || structures.add(link.partOf());
                counts.merge(kind, first ? 1L : 0L, Long::sum);
            }
        }
        if (held.network().links().size() > MOST_ROAD_ASSETS && forms.size() > 1 && !maps.hasFlood()) {
            forms.remove("road");
        }
    }

    private static Form formOf(String kind) {
        return switch (kind) {
            case Link.BRIDGE -> Form.BRIDGE;
            case Link.TUNNEL -> Form.TUNNEL;
            case FERRY -> Form.FERRY;
            default -> Form.ROAD;
        };
    }

    List<String> of(Form... wanted) {
        return forms.keySet().stream()
                .filter(type -> Arrays.asList(wanted).contains(forms.get(type)))
                .toList();
    }

    String yaml() {
        StringBuilder yaml = new StringBuilder();
        forms.forEach((type, form) -> {
            String at = "assetTypes[" + type + "]";
            String figures = switch (form) {
                case ROAD -> road(at);
                case BRIDGE -> bridge(at);
                case TUNNEL -> tunnel(at);
                case FERRY -> marks.line(at, "damage", "{cost: 200000, closedDays: 5}", "");
                case BUILDING -> building(at, BUILDINGS.getOrDefault(type, USUAL));
                case INVENTORY ->
                    type.equals(NBI_BRIDGE) && maps.hasEarthquake()
                            ? "    fragility: {earthquake: {model: hazus-bridge}}\n"
                            : "";
            };
            if (!figures.isEmpty()) {
                yaml.append("  - id: " + Json.write(type) + "  # " + counts.get(type) + " in your files\n" + figures);
            }
        });
        return yaml.isEmpty() ? "" : """
                # An asset inherits from its type, and each link whose kind is listed here is an asset too. Rates are
                # multiplied by each asset's own area or traffic. damage is what any event does; collapse comes on top.
                assetTypes:
                """ + yaml + "\n";
    }

    private String road(String at) {
        String flood = maps.hasFlood()
                ? "      flood: {model: road-flood, closedDays: "
                        + marks.placeholder(at + ".fragility.flood.closedDays", "2") + "}  # PLACEHOLDER: the days\n"
                : "";
        return (measured ? "" : marks.line(at, "metres", "500", "the network's coordinates are in no known unit"))
                + marks.line(at, "rates", "{costPerSquareMetre: 150}", "")
                + marks.line(at, "damage", "{cost: 30000, closedDays: 2}", "to clear and mend one spot")
                + fragility(flood);
    }

    private String bridge(String at) {
        String shaking = maps.hasEarthquake()
                ? "      earthquake: {model: hazus-bridge, hazusClass: "
                        + marks.placeholder(at + ".fragility.earthquake.hazusClass", "28")
                        + "}  # PLACEHOLDER: the class for any other bridge\n"
                : "";
        return "    rates:\n      costPerSquareMetre: " + marks.deckCost(at + ".rates.costPerSquareMetre")
                + "  # FHWA, California, 2017\n"
                + rate(at, "repairPerSquareMetre", "200", "")
                + rate(at, "rebuildDays", "180", "for 1,000 square metres of deck")
                + traffic(at)
                + marks.line(at, "damage", "{fatalityRate: 0.001, closedDays: 5}", "")
                + marks.line(at, "collapse", "{probability: 0.02, fatalityRate: 0.3}", "")
                + fragility(shaking);
    }

    /** A fire or a rockfall damages a stretch, so its cost does not grow with the tunnel. */
    private String tunnel(String at) {
        return "    rates:\n" + rate(at, "costPerSquareMetre", "5000", "")
                + traffic(at)
                + marks.line(at, "damage", "{cost: 300000, fatalityRate: 0.002, closedDays: 5}", "")
                + marks.line(
                        at,
                        "collapse",
                        "{probability: 0.02, cost: 5000000, fatalityRate: 0.1, closedDays: 120}",
                        "of one stretch")
                + fragility((maps.hasFlood()
                                ? method(
                                        at,
                                        "flood",
                                        "{curve: [[0, 0], [1, 0.01], [4, 0.05]], closesAt: 0.3, closedDays: 5}")
                                : "")
                        + (maps.hasEarthquake()
                                ? method(
                                        at,
                                        "earthquake",
                                        "{states: [{id: damaged, median: 0.8, dispersion: 0.6, lossShare: 0.02, closedDays: 10}]}")
                                : ""));
    }

    /** A flooded building closes no street: the street has its own depth. */
    private String building(String at, Building usual) {
        return marks.line(
                        at,
                        "squareMetres",
                        String.valueOf(usual.squareMetres()),
                        "the floor area of one with no outline")
                + marks.line(
                        at,
                        "rates",
                        "{costPerSquareMetre: " + usual.cost() + ", repairPerSquareMetre: " + usual.cost() / 20
                                + ", occupantsPerSquareMetre: " + usual.occupants() + "}",
                        "")
                + marks.line(
                        at, "damage", "{fatalityRate: 0.0001, closedDays: 0.5}", "days are of the streets beside it")
                + marks.line(at, "collapse", "{probability: 0.005, fatalityRate: 0.05, closedDays: 14}", "")
                + fragility((maps.hasFlood() ? method(at, "flood", "{curve: [[0, 0], [1, 0.1], [4, 0.4]]}") : "")
                        + (maps.hasEarthquake()
                                ? method(
                                        at,
                                        "earthquake",
                                        "{states: [{id: damaged, median: 0.4, dispersion: 0.6, lossShare: 0.1},"
                                                + " {id: collapsed, median: 2, dispersion: 0.6, lossShare: 1, closedDays: 14, collapse: true}]}")
                                : ""));
    }

    private String traffic(String at) {
        return rate(at, "occupantsPerVehicle", "1.5", "")
                + rate(at, "usualTraffic", USUAL_TRAFFIC, "where there is no count");
    }

    private String rate(String at, String key, String value, String remark) {
        return "  " + marks.line(at + ".rates", key, value, remark);
    }

    private String method(String at, String method, String value) {
        return "  " + marks.line(at + ".fragility", method, value, "");
    }

    private static String fragility(String methods) {
        return methods.isEmpty() ? "" : "    fragility:\n" + methods;
    }
}
