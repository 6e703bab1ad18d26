package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.internal.cache.Derived;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One section of a study, read and checked by itself. Studies that share a section share its part. */
public final class Part {
    private static final int MOST_VARIANTS = 2048;

    /** The variants of one part hold no more items than this between them, unless they are very few. */
    private static final int MOST_VARIANT_ITEMS = 400_000;

    private static final int FEW_VARIANTS = 8;

    private final Section section;
    private final JsonNode json;
    private final Object value;
    private final Map<Binder.Reference, List<Place>> references;
    private final Derived derived;
    private final @Nullable ClosedLinks closedLinks;
    private final Map<String, Part> variants = new LinkedHashMap<>();

    Part(
            Section section,
            JsonNode json,
            Object value,
            Map<Binder.Reference, List<Place>> references,
            @Nullable ClosedLinks closedLinks) {
        this.section = section;
        this.json = json;
        this.value = value;
        this.references = references;
        this.closedLinks = closedLinks;
        derived = json.isEmpty() ? Derived.ofNothing() : new Derived();
    }

    /** Reads a section that was checked before it was stored. */
    public static Part of(Section section, JsonNode json) {
        Faults faults = new Faults();
        Part part = read(section, json, faults);
        faults.throwIfAny();
        return part;
    }

    static Part read(Section section, JsonNode json, Faults faults) {
        if (json.isMissingNode() || json.isNull()) {
            return absent(section);
        }
        int before = faults.count();
        Binder binder = Forms.binder(faults);
        Place place = Place.section(section.key(), json);
        Object value = section.isList()
                ? inOrder(section, binder.bindAll(place, section.type()))
                : binder.bind(place, section.type());
        if (section == Section.SOURCES && faults.count() == before) {
            Marks.read(place, (List<?>) value, faults);
        }
        Part part = new Part(section, json, value, binder.references(), null);
        return section == Section.NETWORK && faults.count() == before ? ClosedLinks.separate(part) : part;
    }

    private static List<?> inOrder(Section section, List<?> items) {
        // The first active policy wins, so their order has a meaning; no other order has.
        return section == Section.POLICIES
                ? items
                : items.stream()
                        .sorted(Comparator.comparing(item -> ((Identified) item).id()))
                        .toList();
    }

    static Part absent(Section section) {
        return read(section, section.isList() ? Json.array() : Json.object(), new Faults());
    }

    /** The section as it was written, with its files read in. Callers must not modify it. */
    public JsonNode json() {
        return json;
    }

    /** A network with no {@code closed} on any link. Networks that differ only in those share it. Any other part is its own. */
    public Part topology() {
        return closedLinks == null ? this : closedLinks.topology();
    }

    /** What {@link #topology()} leaves out: each {@code closed} as it was written, by link. */
    public JsonNode closedLinks() {
        return closedLinks == null ? Json.object() : closedLinks.written();
    }

    /** This network's topology with these {@link #closedLinks()}. It costs no reading of the other links. */
    public Part withClosedLinks(JsonNode written) {
        return new ClosedLinks(topology(), written).network();
    }

    /** These sensors' states with some recent ones in their places. It costs no reading of the others. */
    public Part withRecentStates(JsonNode recent) {
        return StateEdits.laidOver(this, of(Section.SENSOR_STATES, recent));
    }

    /** What {@link #withRecentStates} needs to make these states of the earlier ones, if at most so many will do. */
    public Optional<JsonNode> statesSince(Part earlier, int most) {
        return StateEdits.between(earlier.json, json, most);
    }

    Part changed(Place change, Faults faults) {
        if (change.node().isNull()) {
            return absent(section);
        }
        Optional<JsonNode> closed =
                section == Section.NETWORK ? ClosedLinks.after(this, change.node()) : Optional.empty();
        if (closed.isPresent()) {
            return closed.get().equals(closedLinks()) ? this : withClosedLinks(closed.get());
        }
        Optional<Part> edited = section == Section.SENSOR_STATES ? StateEdits.after(this, change) : Optional.empty();
        return edited.orElseGet(() -> merged(section, json, change, faults));
    }

    static Part merged(Section section, JsonNode json, Place change, Faults faults) {
        Part part = read(section, Merge.apply(json, change, faults), faults);
        Merge.withIdleNulls(json, change).ifPresent(merged -> read(section, merged, faults));
        return part;
    }

    /** The same, for a change that each revision makes again, such as a measure's. The latest used are kept. */
    Part variant(Place change, Faults faults) {
        String key = Json.write(change.node());
        Part part;
        synchronized (variants) {
            part = variants.get(key);
        }
        int before = faults.count();
        part = part != null ? part : changed(change, faults);
        return faults.count() == before ? keep(key, part) : part;
    }

    private Part keep(String key, Part variant) {
        int items = section.isList()
                ? json.size()
                : json.valueStream().mapToInt(JsonNode::size).sum();
        int most = Math.min(MOST_VARIANTS, Math.max(FEW_VARIANTS, MOST_VARIANT_ITEMS / (items + 1)));
        synchronized (variants) {
            Part kept = Objects.requireNonNullElse(variants.remove(key), variant);
            variants.put(key, kept);
            if (variants.size() > most) {
                variants.remove(variants.keySet().iterator().next());
            }
            return kept;
        }
    }

    Derived derived() {
        return derived;
    }

    Object value() {
        return value;
    }

    Map<Binder.Reference, List<Place>> references() {
        return references;
    }
}
