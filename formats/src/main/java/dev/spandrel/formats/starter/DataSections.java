package dev.spandrel.formats.starter;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.DataFiles;
import dev.spandrel.formats.input.Format;
import dev.spandrel.formats.input.Options;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.input.internal.Sidecars;
import dev.spandrel.formats.network.CountPoints;
import dev.spandrel.formats.osm.OsmAssets;
import dev.spandrel.formats.study.internal.Role;
import dev.spandrel.formats.table.Features;
import dev.spandrel.formats.table.Headers;
import dev.spandrel.formats.table.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of a starter study that names the user's files, each in the section that its content suits. */
public final class DataSections {
    private final DataFiles files;
    private final Map<Role, List<String>> paths = new EnumMap<>(Role.class);
    private final Map<String, Map<Role, List<String>>> layers = new HashMap<>();
    private final List<String> counts = new ArrayList<>();
    private final String first;

    public DataSections(List<String> given, DataFiles files, Reading reading) {
        if (given.isEmpty()) {
            throw new InvalidInputException(
                    new Fault(null, null, "", "", "there are no files to write a study around"));
        }
        this.files = files;
        for (String path : new LinkedHashSet<>(given)) {
            if (Sidecars.belongsToAny(path, given)) {
                continue;
            }
            DataFile file = files.open(path);
            Map<Role, List<String>> held = Role.ofLayers(file, reading);
            layers.put(path, held);
            List<Role> roles = held.isEmpty() ? Role.of(file) : List.copyOf(held.keySet());
            if (given.size() > 1 && held.isEmpty() && counts.isEmpty() && isCounts(file, roles)) {
                counts.add(path);
                continue;
            }
            for (Role role : roles) {
                switch (role) {
                    case STUDY -> throw file.refusal("is a study already, not data to write one around");
                    case UNKNOWN -> throw file.refusal(Role.UNKNOWN_COLUMNS);
                    case ZONES -> reading.note(file.name() + ": not needed, since nodes name their zones");
                    default ->
                        paths.computeIfAbsent(role, key -> new ArrayList<>()).add(path);
                }
            }
        }
        if (!counts.isEmpty() && of(Role.NETWORK).isEmpty()) {
            throw files.open(counts.get(0)).refusal("holds traffic counts, which need a network; give its file too");
        }
        takePointsForNodes();
        for (Role role : List.of(Role.NETWORK, Role.NODES, Role.GEOMETRY, Role.CONFIG, Role.DEMAND)) {
            if (of(role).size() > 1) {
                throw files.open(of(role).get(1))
                        .refusal("is a second file of " + Json.word(role) + " beside " + of(role).get(0)
                                + "; a study has one");
            } else if (role != Role.NETWORK
                    && !of(role).isEmpty()
                    && of(Role.NETWORK).isEmpty()) {
                throw files.open(of(role).get(0)).refusal("needs a network; give its file too");
            }
        }
        first = of(Role.NETWORK).isEmpty() ? given.get(0) : of(Role.NETWORK).get(0);
    }

    private static boolean isCounts(DataFile file, List<Role> roles) {
        return (roles.equals(List.of(Role.ASSETS)) || roles.equals(List.of(Role.UNKNOWN)))
                && file.format() != Format.DOCUMENT
                && CountPoints.fits(new Source(file, Options.none(new Faults()), new Reading()));
    }

    private List<String> of(Role role) {
        return paths.getOrDefault(role, List.of());
    }

    /** Points with only an id could be assets or nodes. Beside a network whose nodes have those ids, they are its nodes. */
    private void takePointsForNodes() {
        if (of(Role.NETWORK).size() != 1 || !of(Role.NODES).isEmpty()) {
            return;
        }
        DataFile network = files.open(of(Role.NETWORK).get(0));
        for (String path :
                network.format() == Format.TNTP_NETWORK || network.format().isTable()
                        ? of(Role.ASSETS)
                        : List.<String>of()) {
            Source source = new Source(files.open(path), Options.none(new Faults()), new Reading());
            Format format = source.file().format();
            if ((format.isLayer() && layersOf(path, Role.ASSETS).isEmpty()) || format == Format.CSV) {
                Sheet sheet = format == Format.CSV
                        ? Sheet.read(source, "")
                        : Features.read(source).sheet();
                List<String> names = Arrays.stream(sheet.header().cells())
                        .map(Headers::plain)
                        .toList();
                if (names.contains("id")
                        && names.stream()
                                .allMatch(name -> name.matches("id|fid|feature|x|y|lon|lat|longitude|latitude"))) {
                    paths.put(Role.NODES, List.of(path));
                    paths.put(
                            Role.ASSETS,
                            of(Role.ASSETS).stream()
                                    .filter(other -> !other.equals(path))
                                    .toList());
                    return;
                }
            }
        }
    }

    /** The main file's name without its endings, or its folder's for a GMNS network. */
    public String name() {
        String name = first.replaceFirst("[/\\\\]link\\.csv$", "").replaceFirst("(?s).*[/\\\\]", "");
        name = name.replaceFirst("(?s)(_net)?\\..*", "");
        return name.isBlank() || name.equals("link") ? "Starter study" : name;
    }

    public String yaml() {
        return yaml("");
    }

    /** With further items for the list of threats. */
    String yaml(String threats) {
        StringBuilder yaml = new StringBuilder();
        for (String path : of(Role.NETWORK)) {
            yaml.append("network:\n  file: ").append(Json.write(path)).append('\n');
            layersOf(path, Role.NETWORK).forEach(layer -> yaml.append("  layer: " + Json.write(layer) + "\n"));
            counts.forEach(other -> yaml.append("  counts: {file: " + Json.write(other)
                    + "}  # key: COLUMN joins them to the links; see docs/traffic.md\n"));
            for (Role role : List.of(Role.NODES, Role.GEOMETRY, Role.CONFIG)) {
                of(role).forEach(other -> yaml.append("  " + role.key() + ": " + Json.write(other) + "\n"));
            }
            yaml.append(
                    files.open(path).format() == Format.TNTP_NETWORK
                            ? "  timeUnit: minutes  # PLACEHOLDER: TNTP does not say; some files are in hours\n\n"
                            : "\n");
        }
        of(Role.DEMAND)
                .forEach(
                        path -> yaml.append(
                                "demand:\n  file: " + Json.write(path)
                                        + "\n  scale: 1  # PLACEHOLDER: trips per day for each trip in the file; about 10 for a peak hour\n\n"));
        if (!of(Role.ASSETS).isEmpty() || !of(Role.BRIDGES).isEmpty()) {
            yaml.append("assets:\n");
            of(Role.ASSETS)
                    .forEach(path -> yaml.append(item(
                            path, Role.ASSETS, files.open(path).format().isOsm() ? "" : ", defaults: {type: site}")));
            of(Role.BRIDGES)
                    .forEach(path -> yaml.append(
                            item(path, Role.BRIDGES, of(Role.NETWORK).isEmpty() ? "" : ", keep: on-network")));
            yaml.append('\n');
        }
        for (Role role : List.of(
                Role.JOURNEYS,
                Role.THREATS,
                Role.POLICIES,
                Role.MEASURES,
                Role.CAP_RULES,
                Role.CAP_ALERTS,
                Role.ROAD_CLOSURES)) {
            String further = role == Role.THREATS ? threats : "";
            if (!of(role).isEmpty() || !further.isEmpty()) {
                yaml.append(role.key()).append(":\n");
                of(role).forEach(path -> yaml.append(item(path, role, "")));
                yaml.append(further).append('\n');
            }
        }
        return yaml.toString();
    }

    /** The town that an extract names; empty for any other network. */
    String town() {
        return of(Role.NETWORK).stream()
                .map(files::open)
                .filter(file -> file.format().isOsm())
                .map(OsmAssets::town)
                .findFirst()
                .orElse("");
    }

    /** The name of the main file's folder; empty if its path has none. */
    String folder() {
        String[] steps = first.split("[/\\\\]", -1);
        return steps.length < 2 ? "" : steps[steps.length - 2];
    }

    boolean isTntp() {
        return of(Role.NETWORK).stream().anyMatch(path -> files.open(path).format() == Format.TNTP_NETWORK);
    }

    /** StarterSources what the files do not say, and their readers assume. The study is of the files alone. */
    void mark(Study held, StarterSources marks) {

        if (isTntp()) {
            marks.assumedByReader(
                    "time-unit", "The network file's times are taken for minutes", "network.links[*].minutes");
        }
        if (of(Role.ASSETS).stream().anyMatch(path -> files.open(path).format().isOsm())) {
            marks.floorAreas(held.assets().stream()
                    .filter(asset -> asset.id().matches("[wr]-?[0-9]+") && asset.squareMetres() != null)
                    .toList());
        }
        if (!of(Role.DEMAND).isEmpty()) {
            marks.placeholder("demand.scale", "1");
        }
        if (!of(Role.BRIDGES).isEmpty() && !held.assets().isEmpty()) {
            marks.assumedByReader(
                    "inventory",
                    "The bridge inventory's reader assumes these; see its option assume",
                    "assets[*].occupants",
                    "assets[*].damage.closedDays",
                    "assets[*].collapse.probability",
                    "assets[*].collapse.fatalityRate",
                    "assets[*].collapse.closedDays");
        }
    }

    /** Whether one of the files is named in the section, even if it gave no items. */
    public boolean names(Section section) {
        return paths.entrySet().stream()
                .anyMatch(entry -> entry.getKey().key().equals(section.key())
                        && !entry.getValue().isEmpty());
    }

    /** None if the file has only one layer. */
    private List<String> layersOf(String path, Role role) {
        return layers.getOrDefault(path, Map.of()).getOrDefault(role, List.of());
    }

    private String item(String path, Role role, String options) {
        List<String> own = layersOf(path, role);
        return (own.isEmpty() ? Stream.of("") : own.stream().map(layer -> ", layer: " + Json.write(layer)))
                .map(layer -> "  - {file: " + Json.write(path) + layer + options + "}\n")
                .collect(Collectors.joining());
    }
}
