package dev.spandrel.contracts.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds records from a document, as their annotations say, and reports every fault that it meets on the way. */
public final class Binder {
    private final Faults faults;
    private final Scalars scalars;
    private final Map<Class<?>, Reader> readers;
    private final Map<Reference, List<Place>> references = new LinkedHashMap<>();
    private final IdentityHashMap<Shape.Field, Object> defaults = new IdentityHashMap<>();

    /** Reads a type that is written in a form of its own. */
    public interface Reader {
        Object read(Binder binder, Place place, Shape.Field field);
    }

    /** An id that must exist elsewhere in the study. */
    public record Reference(Names.Kind kind, String id) {}

    public Binder(Faults faults, Map<Class<?>, Reader> readers) {
        this.faults = faults;
        this.scalars = new Scalars(faults);
        this.readers = readers;
    }

    public Faults faults() {
        return faults;
    }

    public Scalars scalars() {
        return scalars;
    }

    /** The ids that were named, each with the first few places that name it. */
    public Map<Reference, List<Place>> references() {
        return references;
    }

    public <T> T bind(Place place, Class<T> type) {
        if (!place.node().isObject()) {
            scalars.refuse(place, "an object", "");
            return new Binder(new Faults(), readers).bind(Place.root(Json.object()), type);
        }
        Shape shape = Shape.of(type);
        faults.refuseUnknownKeys(place, shape.keys());
        @Nullable Object[] values = new Object[shape.fields().size()];
        Set<String> faulty = Set.of();
        int next = 0;
        for (Shape.Field field : shape.fields()) {
            int before = faults.count();
            values[next++] = field(place.get(field.name()), field);
            if (faults.count() > before) {
                faulty = new HashSet<>(faulty);
                faulty.addAll(List.of(field.name(), ""));
            }
        }
        T bound = type.cast(shape.create(values));
        if (bound instanceof Checked checked) {
            Set<String> skipped = faulty;
            checked.check((field, message) -> {
                if (!skipped.contains(field)) {
                    faults.add(field.isEmpty() ? place : place.get(field), message);
                }
            });
        }
        return bound;
    }

    public <T> List<T> bindAll(Place place, Class<T> type) {
        return list(place, item -> bind(item, type));
    }

    private @Nullable Object field(Place place, Shape.Field field) {
        if (!place.isAbsent()) {
            return field.name().equals("id") ? scalars.id(place) : value(place, field.type(), field);
        }
        JsonNode fallback = field.fallback();
        if (fallback != null) {
            Object known = defaults.get(field);
            if (known == null) {
                known = value(Place.root(fallback), field.type(), field);
                defaults.put(field, known);
            }
            return known;
        }
        if (field.nullable()) {
            return null;
        }
        if (field.type() instanceof ParameterizedType generic) {
            return generic.getRawType() == List.class ? List.of() : Map.of();
        }
        return value(place, field.type(), field);
    }

    private @Nullable Object value(Place place, Type type, Shape.Field field) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Function<Place, Object> item =
                    at -> Objects.requireNonNull(value(at, arguments[arguments.length - 1], field));
            return generic.getRawType() == List.class ? list(place, item) : map(place, field, item);
        }
        Class<?> raw = (Class<?>) type;
        if (raw == String.class) {
            String text = scalars.text(place);
            note(field, text, place);
            return text;
        } else if (raw == double.class || raw == Double.class) {
            return scalars.number(place, field.bounds());
        } else if (raw == int.class || raw == Integer.class) {
            return (int) scalars.whole(place, field.bounds(), 1_000_000_000);
        } else if (raw == long.class) {
            return scalars.whole(place, field.bounds(), Long.MAX_VALUE);
        } else if (raw == boolean.class || raw == Boolean.class) {
            return scalars.flag(place);
        } else if (raw == Instant.class) {
            return scalars.time(place);
        } else if (raw == ObjectNode.class) {
            return place.node().isObject() ? place.node() : scalars.refuse(place, "an object", Json.object());
        } else if (raw.isEnum()) {
            return scalars.choice(place, List.of(raw.getEnumConstants()));
        }
        Reader reader = readers.get(raw);
        return reader != null ? reader.read(this, place, field) : bind(place, raw);
    }

    private <T> List<T> list(Place place, Function<Place, T> read) {
        if (!place.node().isArray()) {
            return scalars.refuse(place, "a list", List.of());
        }
        List<T> items = new ArrayList<>(place.node().size());
        Map<String, Place> ids = new HashMap<>();
        for (int i = 0; i < place.node().size(); i++) {
            Place at = place.item(i);
            T item = read.apply(at);
            items.add(item);
            if (item instanceof Identified named && !named.id().isEmpty()) {
                Place first = ids.putIfAbsent(named.id(), at);
                if (first != null) {
                    refuseDuplicate(faults, named.id(), first, at);
                }
            }
        }
        return Collections.unmodifiableList(items);
    }

    /** Reports an id that two items of a list share, with the line of each. */
    public static void refuseDuplicate(Faults faults, String id, Place first, Place second) {
        String where = "";
        if (faults.count() < Faults.LIMIT) {
            Fault earlier = faults.origins().trace(first.get("id"), "");
            boolean sameFile = Objects.equals(
                    earlier.file(), faults.origins().trace(second.get("id"), "").file());
            where = earlier.line() == null
                    ? ""
                    : "; it is first used on line " + earlier.line() + (sameFile ? "" : " of " + earlier.file());
        }
        faults.add(second.get("id"), "duplicate id " + id + where);
    }

    private Map<String, Object> map(Place place, Shape.Field field, Function<Place, Object> read) {
        if (!place.node().isObject()) {
            return scalars.refuse(place, "an object", Map.of());
        }
        // Sorted, so that the order in the file changes no sum.
        Map<String, Object> entries = new TreeMap<>();
        place.node().fieldNames().forEachRemaining(key -> {
            Place at = place.get(key);
            if (!at.isAbsent()) {
                note(field, key, at);
                entries.put(key, read.apply(at));
            }
        });
        return Collections.unmodifiableMap(entries);
    }

    private void note(Shape.Field field, String id, Place place) {
        Names.Kind kind = field.names();
        if (kind != null && !place.isAbsent()) {
            List<Place> places = references.computeIfAbsent(new Reference(kind, id), key -> new ArrayList<>(1));
            if (places.size() < 5) {
                places.add(place);
            }
        }
    }
}
