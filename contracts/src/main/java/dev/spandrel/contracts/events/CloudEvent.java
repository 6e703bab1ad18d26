package dev.spandrel.contracts.events;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.internal.RequiredFields;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The CloudEvents 1.0 envelope, in its structured JSON form. */
public record CloudEvent<T>(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        String time,
        String datacontenttype,
        T data) {

    public static final String CONTENT_TYPE = "application/cloudevents+json; charset=UTF-8";

    /** An event that is sent twice has the same id both times. */
    public static String write(Topic topic, String service, String id, String study, Object data) {
        return Json.write(new CloudEvent<>(
                "1.0",
                id,
                "/spandrel/" + service,
                topic.type(),
                study,
                Instant.now().toString(),
                "application/json",
                data));
    }

    /**
     * The data of an event.
     *
     * @throws IllegalArgumentException if the text is not such an event, or lacks a field
     */
    public static <T> T read(@Nullable String text, Class<T> type) {
        try {
            CloudEvent<T> event = text == null
                    ? null
                    : Json.MAPPER.readValue(
                            text, Json.MAPPER.getTypeFactory().constructParametricType(CloudEvent.class, type));
            if (event == null || event.data() == null) {
                throw new IllegalArgumentException("it is not a CloudEvent with data");
            }
            requireWhole(event.data());
            return event.data();
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(
                    "it is not a CloudEvent of its topic's type: " + e.getOriginalMessage(), e);
        }
    }

    /** Throws {@link IllegalArgumentException} if a record that was read from JSON lacks a required field. */
    public static void requireWhole(Object data) {
        new RequiredFields().check(data);
    }
}
