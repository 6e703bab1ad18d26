package dev.spandrel.formats.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Scalars;
import dev.spandrel.formats.input.Ids;
import dev.spandrel.formats.input.Numbers;
import dev.spandrel.formats.input.Source;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads CAP 1.1 and 1.2 into a study's {@code capAlerts}. A file may wrap several alerts, as Atom and EDXL do. */
public final class CapReader {
    private static final List<String> STATUSES = List.of("actual", "exercise", "system", "test", "draft");

    private final Source source;

    private CapReader(Source source) {
        this.source = source;
    }

    public static ArrayNode read(Source source) {
        CapReader reader = new CapReader(source);
        Map<String, ObjectNode> alerts = new LinkedHashMap<>();
        Element.read(source)
                .find("alert")
                .forEach(alert -> reader.alert(alert)
                        .ifPresent(read -> alerts.put(read.path("id").asText(), read)));
        source.report();
        return Json.array().addAll(alerts.values());
    }

    private Optional<ObjectNode> alert(Element alert) {
        String identifier = required(alert, "identifier");
        String sender = required(alert, "sender");
        Instant sent = required(alert, "sent").isEmpty() ? null : time(alert.first("sent"));
        String status = word(alert, "status", STATUSES);
        String type = word(alert, "msgType", List.of("alert", "update", "cancel", "ack", "error"));
        if (sent == null || status.isEmpty() || type.isEmpty()) {
            return Optional.empty();
        } else if (!status.equals("actual")) {
            source.warn(identifier + " changes nothing: its status is " + status + ", and only Actual counts");
            return Optional.empty();
        } else if (type.equals("ack") || type.equals("error")) {
            source.warn(identifier + " changes nothing: it is an " + type + " message");
            return Optional.empty();
        }
        ObjectNode item = source.item(alert.line())
                .put("id", Ids.fit(sender + "," + identifier + "," + sent + "," + type))
                .put("sender", sender)
                .put("identifier", identifier)
                .put("sent", sent.toString())
                .put("type", type);
        Set<String> references = references(alert.first("references"), sender);
        references.forEach(item.putArray("references")::add);
        if (references.isEmpty() && !type.equals("alert")) {
            source.warn(identifier + " has no references, so it replaces only a message with the same identifier");
        }
        ArrayNode infos = item.putArray("infos");
        if (!type.equals("cancel")) {
            alert.all("info").forEach(info -> infos.add(info(info, sent)));
            if (infos.isEmpty()) {
                source.warn(identifier + " has no info, so it raises no threat");
            }
        }
        source.note("CAP " + type + " " + identifier + " from " + sender + ", sent " + sent);
        infos.forEach(info -> source.note(describe(info)));
        return Optional.of(item);
    }

    private static String describe(JsonNode info) {
        return "  " + info.path("event").asText() + ", " + info.path("severity").asText() + ", "
                + info.path("certainty").asText() + "; from "
                + info.path("validFrom").asText()
                + (info.has("validUntil") ? " until " + info.path("validUntil").asText() : " with no expiry")
                + "; drawn areas: " + info.path("areas").size() + ", geocodes: "
                + info.path("geocodes").size();
    }

    /** Each is sender,identifier,sent. Some agencies call themselves by another name here than in their sender. */
    private Set<String> references(Element references, String sender) {
        Set<String> keys = new TreeSet<>();
        for (String reference : references.text().replaceAll(" ?, ?", ",").split(" ", -1)) {
            String[] parts = reference.split(",", -1);
            if (parts.length > 1) {
                keys.add(parts[0] + "," + parts[1]);
            }
            if (!reference.isEmpty()) {
                keys.add(sender + "," + parts[Math.min(1, parts.length - 1)]);
            }
        }
        return keys;
    }

    private ObjectNode info(Element info, Instant sent) {
        ObjectNode item =
                source.item(info.line()).put("event", info.first("event").text());
        ArrayNode categories = item.putArray("categories");
        info.all("category").forEach(category -> categories.add(category.text()));
        for (String key : List.of("severity", "certainty")) {
            String word = info.first(key).text();
            // CAP 1.0 had Very Likely, which later versions say to read as Likely.
            item.put(key, word.isEmpty() ? "Unknown" : word.equalsIgnoreCase("Very Likely") ? "Likely" : word);
        }
        if (!info.first("headline").text().isEmpty()) {
            item.put("headline", info.first("headline").text());
        }
        Instant effective = Objects.requireNonNullElse(time(info.first("effective")), sent);
        item.put(
                "validFrom",
                Objects.requireNonNullElse(time(info.first("onset")), effective).toString());
        Instant expires = time(info.first("expires"));
        if (expires != null) {
            item.put("validUntil", expires.toString());
        }
        ArrayNode areas = item.putArray("areas");
        Set<String> geocodes = new TreeSet<>();
        for (Element area : info.all("area")) {
            area.all("polygon").stream().filter(CapReader::isGiven).forEach(polygon -> addPolygon(polygon, areas));
            area.all("circle").stream().filter(CapReader::isGiven).forEach(circle -> addCircle(circle, areas));
            area.all("geocode").forEach(code -> geocodes.add(code.first("value").text()));
        }
        geocodes.remove("");
        geocodes.forEach(item.putArray("geocodes")::add);
        return item;
    }

    private static boolean isGiven(Element element) {
        return !element.text().isEmpty();
    }

    private void addPolygon(Element polygon, ArrayNode areas) {
        ArrayNode ring = Json.array();
        for (String pair : words(polygon)) {
            double[] point = point(polygon, pair);
            if (point.length == 0) {
                return;
            }
            ring.addArray().add(point[0]).add(point[1]);
        }
        if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
            source.tally("polygons that did not end at their first point, and were closed", polygon.line());
            ring.add(ring.get(0));
        }
        if (ring.size() < 4) {
            source.fault(polygon.line(), "polygon", "needs at least three different points");
        } else {
            areas.addObject().put("type", "Polygon").putArray("coordinates").add(ring);
        }
    }

    private void addCircle(Element circle, ArrayNode areas) {
        String[] words = words(circle);
        double kilometres = words.length == 2 ? Numbers.plain(words[1]) : Double.NaN;
        double[] centre = point(circle, words[0]);
        if (centre.length > 0 && kilometres >= 0) {
            areas.addObject().put("lon", centre[0]).put("lat", centre[1]).put("radiusMetres", 1000 * kilometres);
        } else if (centre.length > 0) {
            source.fault(circle.line(), "circle", "must be LAT,LON KILOMETRES, not " + Source.quoted(circle.text()));
        }
    }

    private static String[] words(Element element) {
        return element.text().replaceAll(" ?, ?", ",").split(" ", -1);
    }

    /** Longitude, then latitude; CAP has them the other way round. Empty, with a fault, if it is no point. */
    private double[] point(Element element, String pair) {
        String[] parts = pair.split(",", -1);
        double lat = Numbers.plain(parts[0]);
        double lon = parts.length > 1 && parts.length <= 3 ? Numbers.plain(parts[1]) : Double.NaN;
        if (Math.abs(lat) <= 90 && Math.abs(lon) <= 360) {
            boolean wraps = element.name().equals("circle") && Math.abs(lon) > 180;
            return new double[] {wraps ? lon - Math.copySign(360, lon) : lon, lat};
        }
        source.fault(element.line(), element.name(), "a point is LAT,LON in degrees, not " + Source.quoted(pair));
        return new double[0];
    }

    private String required(Element parent, String name) {
        Element element = parent.first(name.toLowerCase(Locale.ROOT));
        if (!isGiven(element)) {
            source.fault(element.line(), name, "is missing");
        }
        return element.text();
    }

    private String word(Element parent, String name, List<String> known) {
        String given = required(parent, name);
        if (known.contains(given.toLowerCase(Locale.ROOT))) {
            return given.toLowerCase(Locale.ROOT);
        } else if (!given.isEmpty()) {
            int line = parent.first(name.toLowerCase(Locale.ROOT)).line();
            source.fault(line, name, "must be one of " + String.join(", ", known) + ", not " + Source.quoted(given));
        }
        return "";
    }

    private @Nullable Instant time(Element element) {
        Instant time = Scalars.parseTime(element.text());
        if (time == null && isGiven(element)) {
            source.fault(
                    element.line(),
                    element.name(),
                    "must be a time with its offset, such as 2027-03-01T08:00:00-05:00, not "
                            + Source.quoted(element.text()));
        }
        return time;
    }
}
