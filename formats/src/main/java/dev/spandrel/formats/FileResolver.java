package dev.spandrel.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.binding.Scalars;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.document.Documents;
import dev.spandrel.formats.tntp.TntpFile;
import dev.spandrel.formats.tntp.TntpNetwork;
import dev.spandrel.formats.tntp.TntpNodes;
import dev.spandrel.formats.tntp.TntpTrips;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts the content of each file that a study or a change names in the place of its {@code {file: PATH}}. */
final class FileResolver {
    static final int MAX_FILES = 1000;

    private static final String FILE = "file";
    private static final Map<String, Double> MINUTES_PER_UNIT =
            Map.of("seconds", 1.0 / 60, "minutes", 1.0, "hours", 60.0);

    private final FileSource files;
    private final Reading reading;
    private final Faults faults;
    private int opened;
    private long bytesRead;

    FileResolver(FileSource files, Reading reading) {
        this.files = files;
        this.reading = reading;
        this.faults = reading.faults();
    }

    /** Changes the document in place. If a file is faulty it throws, as all that relies on the file would be too. */
    void resolve(JsonNode document, boolean isChange) {
        int before = faults.count();
        sections(Place.root(document), isChange);
        if (faults.count() > before) {
            faults.throwIfAny();
        }
    }

    private void sections(Place root, boolean isChange) {
        if (!(root.node() instanceof ObjectNode document)) {
            return;
        }
        lists(root);
        Place network = root.get("network");
        if (network.node().has(FILE) && isChange) {
            faults.add(
                    network.get(FILE),
                    "a change cannot bring a network file; list the links that change, or load the whole study");
        } else if (network.node().has(FILE)) {
            document.set("network", network(network));
        } else if (network.node() instanceof ObjectNode given && given.has("nodesFile")) {
            document.set(
                    "network", Merge.apply(positions(Json.object(), network), without(network, "nodesFile"), faults));
        }
        if (network.node().has("timeUnit") && !network.node().has(FILE)) {
            faults.add(network.get("timeUnit"), "says what a network file's times are in, and there is no file here");
        }
        if (root.get("demand").node() instanceof ObjectNode demand && demand.has(FILE)) {
            demand(root.get("demand"), demand);
        }
        Place measures = root.get("measures");
        for (int i = 0; measures.node().isArray() && i < measures.node().size(); i++) {
            sections(measures.item(i).get("change"), true);
        }
    }

    private void lists(Place place) {
        if (place.node() instanceof ArrayNode list) {
            List<JsonNode> items = new ArrayList<>(list.size());
            for (int i = 0; i < list.size(); i++) {
                Place item = place.item(i);
                if (item.node().has(FILE)) {
                    faults.refuseUnknownKeys(item, List.of(FILE));
                    JsonNode content = read(item.get(FILE), file -> items(file, place));
                    (content.isObject() ? List.of(content) : content).forEach(items::add);
                } else {
                    lists(item);
                    items.add(item.node());
                }
            }
            list.removeAll().addAll(items);
        } else {
            place.node().fieldNames().forEachRemaining(key -> lists(place.get(key)));
        }
    }

    private JsonNode items(Content file, Place list) {
        String text = file.text();
        if (list.field().endsWith("nodes") && TntpFile.recognise(text).equals(Optional.of(TntpFile.Kind.NODES))) {
            return TntpNodes.read(file.name(), text, reading);
        }
        return document(file, text, "a YAML or JSON list of items");
    }

    private JsonNode network(Place network) {
        Place unit = network.get("timeUnit");
        Double minutesPerUnit = unit.isAbsent()
                ? Double.valueOf(1)
                : MINUTES_PER_UNIT.get(unit.node().asText());
        double factor = minutesPerUnit != null
                ? minutesPerUnit
                : new Scalars(faults).refuse(unit, "seconds, minutes or hours", 1.0);
        JsonNode held = read(network.get(FILE), file -> {
            String text = file.text();
            if (TntpFile.recognise(text).equals(Optional.of(TntpFile.Kind.NETWORK))) {
                return TntpNetwork.read(file.name(), text, factor, reading);
            }
            if (factor != 1) {
                faults.add(unit, "applies to TNTP files; the times of a YAML or JSON network are in minutes");
            }
            return document(file, text, "a TNTP network, or YAML or JSON with links and nodes");
        });
        if (!held.isObject()) {
            return held;
        }
        JsonNode placed = network.node().has("nodesFile") ? positions(held, network) : held;
        return Merge.apply(placed, without(network, FILE, "nodesFile", "timeUnit"), faults);
    }

    private JsonNode positions(JsonNode held, Place network) {
        JsonNode nodes = read(network.get("nodesFile"), file -> items(file, network.get("nodes")));
        return nodes.isEmpty()
                ? held
                : Merge.apply(held, Place.section("network", Json.object().set("nodes", nodes)), faults);
    }

    private void demand(Place place, ObjectNode demand) {
        if (demand.has("rows")) {
            faults.add(place.get("rows"), "give file or rows, not both");
        }
        demand.set("rows", read(place.get(FILE), file -> {
            String text = file.text();
            return TntpFile.recognise(text).equals(Optional.of(TntpFile.Kind.TRIPS))
                    ? TntpTrips.read(file.name(), text, reading)
                    : document(file, text, "a TNTP trip table, or a YAML or JSON list of rows");
        }));
        demand.remove(FILE);
    }

    private JsonNode document(Content file, String text, String wanted) {
        JsonNode document =
                TntpFile.recognise(text).isPresent() || text.stripLeading().startsWith("<")
                        ? MissingNode.getInstance()
                        : Documents.parse(file.name(), text, faults);
        if (!document.isContainerNode() || document.has("features")) {
            throw new InvalidInputException(Fault.inFile(file.name(), 1, "", "is not " + wanted));
        }
        return document;
    }

    private JsonNode read(Place path, Function<Content, JsonNode> reader) {
        int before = faults.count();
        String name = new Scalars(faults).text(path);
        if (++opened > MAX_FILES || bytesRead > Text.MAX_BYTES) {
            faults.add(
                    path, "a study names at most " + MAX_FILES + " files, of " + (Text.MAX_BYTES >> 20) + " MB in all");
            faults.throwIfAny();
        }
        try {
            if (faults.count() == before) {
                Content file = files.open(name);
                bytesRead += file.bytes().length;
                return reader.apply(file);
            }
        } catch (InvalidInputException e) {
            for (Fault fault : e.faults()) {
                if (fault.line() == null) {
                    faults.add(path, fault.describe());
                } else {
                    faults.add(fault);
                }
            }
        }
        return MissingNode.getInstance();
    }

    private static Place without(Place network, String... keys) {
        ObjectNode rest = Json.object().setAll((ObjectNode) network.node());
        return Place.section("network", rest.remove(List.of(keys)));
    }
}
