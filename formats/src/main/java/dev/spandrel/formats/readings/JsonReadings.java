package dev.spandrel.formats.readings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.formats.input.Numbers;
import dev.spandrel.formats.input.Source;
import java.util.regex.Pattern;

/**
 * Readings as JSON: objects of sensor, time and value, or a USGS answer. The Water Data API sends GeoJSON features, and
 * the older Instantaneous Values service sends time series. A USGS channel is SITE:PARAMETER, as in 01491000:00065.
 */
final class JsonReadings {
    private static final Pattern OWN =
            Pattern.compile("\\s*+(\\{\\s*+\"readings\"\\s*+:\\s*+)?\\[?\\s*+\\{[^{}]*\"sensor\"\\s*+:");

    private JsonReadings() {}

    static boolean fits(String text) {
        return text.contains("\"timeSeries\"")
                || (text.contains("\"monitoring_location_id\"") && text.contains("\"parameter_code\""))
                || OWN.matcher(text).lookingAt();
    }

    static String read(Source source, ReadingCollector collector) {
        JsonNode root;
        try {
            root = Json.MAPPER
                    .reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    // Python writes NaN, and one such value must not cost the other readings.
                    .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                    .readTree(source.file().text());
        } catch (JsonProcessingException e) {
            throw source.refusal(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "is not valid JSON: " + e.getOriginalMessage());
        }
        if (root.path("value").path("timeSeries").isArray()) {
            timeSeries(root.path("value").path("timeSeries"), collector);
            return "USGS instantaneous values";
        } else if (root.path("features").isArray()) {
            features(root.path("features"), collector);
            if (root.path("links")
                    .valueStream()
                    .anyMatch(link -> link.path("rel").asText().equals("next"))) {
                source.warn(
                        "it is one page of several, so the latest readings may be missing; ask for a shorter time or a higher limit");
            }
            return "USGS water data";
        }
        JsonNode list = root.has("sensor") ? Json.array().add(root) : root.isArray() ? root : root.path("readings");
        if (!list.isArray()) {
            throw source.refusal(1, "must be a list of {sensor, time, value}, or an answer of the USGS");
        }
        for (int i = 0; i < list.size(); i++) {
            JsonNode item = list.path(i);
            ReadingCollector.Origin origin = new ReadingCollector.Origin(null, "readings[" + i + "]");
            double value = number(item.path("value"));
            if (!item.hasNonNull("sensor") || !item.hasNonNull("time") || Double.isNaN(value)) {
                collector.reject(origin, "a reading needs a sensor, a time, and a value that is a number");
            } else {
                collector.add(
                        item.path("sensor").asText(),
                        item.path("time").asText(),
                        value,
                        item.path("unit").asText(""),
                        origin);
            }
        }
        return "a list of readings";
    }

    private static void timeSeries(JsonNode all, ReadingCollector collector) {
        for (int i = 0; i < all.size(); i++) {
            JsonNode series = all.path(i);
            String channel = series.at("/sourceInfo/siteCode/0/value").asText() + ":"
                    + series.at("/variable/variableCode/0/value").asText();
            double none = number(series.at("/variable/noDataValue"));
            int count = 0;
            // A site with two instruments has a list for each.
            for (JsonNode instrument : series.path("values")) {
                for (JsonNode point : instrument.path("value")) {
                    ReadingCollector.Origin origin =
                            new ReadingCollector.Origin(null, "timeSeries[" + i + "].values[" + count++ + "]");
                    add(
                            channel,
                            point.path("dateTime"),
                            point.path("value"),
                            none,
                            series.at("/variable/unit/unitCode"),
                            origin,
                            collector);
                }
            }
        }
    }

    private static void features(JsonNode features, ReadingCollector collector) {
        for (int i = 0; i < features.size(); i++) {
            JsonNode point = features.path(i).path("properties");
            ReadingCollector.Origin origin = new ReadingCollector.Origin(null, "features[" + i + "]");
            if (point.hasNonNull("monitoring_location_id") && point.hasNonNull("parameter_code")) {
                String channel = point.path("monitoring_location_id").asText().replaceFirst("^USGS-", "") + ":"
                        + point.path("parameter_code").asText();
                add(
                        channel,
                        point.path("time"),
                        point.path("value"),
                        Double.NaN,
                        point.path("unit_of_measure"),
                        origin,
                        collector);
            } else {
                collector.reject(origin, "lacks monitoring_location_id or parameter_code");
            }
        }
    }

    private static void add(
            String channel,
            JsonNode time,
            JsonNode given,
            double none,
            JsonNode unit,
            ReadingCollector.Origin origin,
            ReadingCollector collector) {
        double value = number(given);
        if (collector.sensors(channel).isEmpty() || (!Double.isNaN(value) && value != none)) {
            collector.offer(channel, time.asText(), value, unit.asText(""), origin);
        } else if (value == none || given.isNull() || given.asText().isEmpty()) {
            collector.missing(origin);
        } else {
            collector.reject(origin, "must be a number, not " + Source.quoted(given.asText()));
        }
    }

    private static double number(JsonNode value) {
        return value.isNumber()
                ? value.doubleValue()
                : Numbers.plain(value.asText().strip());
    }
}
