package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** One section of a study, read and checked by itself. Studies that share a section share its part. */
public final class Part {
    private static final AtomicLong SERIALS = new AtomicLong();
    private static final Map<Section, Part> ABSENT = new ConcurrentHashMap<>();
    private static final Memo<List<Object>, Part> CHANGED = Memo.ofSize(512);

    private final long serial = SERIALS.incrementAndGet();
    private final Section section;
    private final JsonNode json;
    private final Object value;
    private final Map<Binder.Reference, List<Place>> references;

    private Part(Section section, JsonNode json, Faults faults) {
        this.section = section;
        this.json = json;
        Binder binder = Forms.binder(faults);
        Place place = Place.section(section.key(), json);
        value = section.isList() ? items(binder.bindAll(place, section.type())) : binder.bind(place, section.type());
        references = binder.references();
    }

    private List<?> items(List<?> bound) {
        // The first active policy wins, so their order has a meaning; no other order has.
        return section == Section.POLICIES
                ? bound
                : bound.stream()
                        .sorted(Comparator.comparing(item -> ((Identified) item).id()))
                        .toList();
    }

    /** Reads a section that was checked before it was stored. */
    public static Part of(Section section, JsonNode json) {
        Faults faults = new Faults();
        Part part = read(section, json, faults);
        faults.throwIfAny();
        return part;
    }

    static Part read(Section section, JsonNode json, Faults faults) {
        return json.isMissingNode() || json.isNull() ? absent(section) : new Part(section, json, faults);
    }

    static Part absent(Section section) {
        return ABSENT.computeIfAbsent(
                section, key -> new Part(key, key.isList() ? Json.array() : Json.object(), new Faults()));
    }

    /** The section as it was written, with its files read in. Callers must not modify it. */
    public JsonNode json() {
        return json;
    }

    Part changed(Place change, Faults faults) {
        if (change.node().isNull()) {
            return absent(section);
        }
        List<Object> key = List.of(serial, Json.write(change.node()));
        Part known = CHANGED.find(key);
        if (known != null) {
            return known;
        }
        int before = faults.count();
        Part part = read(section, Merge.apply(json, change, faults), faults);
        Merge.withIdleNulls(json, change).ifPresent(merged -> read(section, merged, faults));
        if (faults.count() == before) {
            CHANGED.put(key, part);
        }
        return part;
    }

    long serial() {
        return serial;
    }

    Object value() {
        return value;
    }

    Map<Binder.Reference, List<Place>> references() {
        return references;
    }
}
