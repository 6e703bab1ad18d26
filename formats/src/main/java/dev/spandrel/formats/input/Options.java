package dev.spandrel.formats.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.binding.Scalars;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys beside {@code file} that say how to read it. One that its reader never asks for is a fault. */
public final class Options {
    private final Place place;
    private final Faults faults;
    private final Scalars scalars;
    private final Set<String> asked = new LinkedHashSet<>();

    public Options(Place place, Faults faults) {
        this.place = place;
        this.faults = faults;
        this.scalars = new Scalars(faults);
    }

    public static Options none(Faults faults) {
        return new Options(Place.root(Json.object()), faults);
    }

    /** One of these options alone, for a second file. */
    public Options only(String key) {
        ObjectNode kept = Json.object();
        if (has(key)) {
            kept.set(key, get(key).node());
        }
        Place parent = place.parent();
        return new Options(parent == null ? Place.root(kept) : parent.child(place.field(), kept), faults);
    }

    public Place get(String key) {
        asked.add(key);
        return place.get(key);
    }

    public boolean has(String key) {
        return !get(key).isAbsent();
    }

    public @Nullable String text(String key) {
        return has(key) ? scalars.text(get(key)) : null;
    }

    public double number(String key, double usual, Bounds bounds) {
        double given = has(key) ? scalars.number(get(key), bounds) : usual;
        return Double.isNaN(given) ? usual : given;
    }

    public <T extends Enum<T>> @Nullable T choice(String key, Class<T> type) {
        return has(key) ? scalars.choice(get(key), List.of(type.getEnumConstants())) : null;
    }

    /** Empty if the key is absent. */
    public ObjectNode object(String key) {
        if (get(key).node() instanceof ObjectNode object) {
            return object;
        }
        return has(key) ? scalars.refuse(get(key), "an object", Json.object()) : Json.object();
    }

    /** A record of assumptions, in which each field that is left out has its default. */
    public <T> T record(String key, Class<T> type) {
        return new Binder(faults, Map.of()).bind(has(key) ? get(key) : place.child(key, Json.object()), type);
    }

    public void fault(String key, String message) {
        faults.add(get(key), message);
    }

    public void refuseUnasked() {
        faults.refuseUnknownKeys(place, asked);
    }
}
