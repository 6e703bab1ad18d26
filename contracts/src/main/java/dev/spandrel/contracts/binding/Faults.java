package dev.spandrel.contracts.binding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Collects what is wrong with an input, so that it is all reported at once. */
public final class Faults {
    /** Past this many, a list helps nobody and the rest are only counted. */
    public static final int LIMIT = 200;

    private final Origins origins;
    private final Map<String, Fault> found = new LinkedHashMap<>();
    private final Set<String> pointers = new HashSet<>();
    private int count;
    private int unlisted;

    public Faults(Origins origins) {
        this.origins = origins;
    }

    public Faults() {
        this(new Origins());
    }

    public Origins origins() {
        return origins;
    }

    /** Adds a fault, unless the place is faulty already. */
    public void add(Place place, String message) {
        count++;
        if (found.size() >= LIMIT) {
            unlisted++;
        } else if (pointers.add(place.pointer() + "\n" + place.field())) {
            add(origins.trace(place, message));
        }
    }

    public void add(Fault fault) {
        count++;
        if (found.size() >= LIMIT) {
            unlisted++;
        } else {
            found.putIfAbsent(fault.describe(), fault);
        }
    }

    /** Grows whenever a fault is met, so that a caller can tell whether a step of its own found one. */
    public int count() {
        return count;
    }

    public List<Fault> list() {
        List<Fault> faults = new ArrayList<>(found.values());
        faults.sort(Comparator.comparing(Fault::file, Comparator.nullsLast(Comparator.<String>naturalOrder()))
                .thenComparing(Fault::line, Comparator.nullsLast(Comparator.<Integer>naturalOrder())));
        if (unlisted > 0) {
            faults.add(new Fault(null, null, "", "", "more faults follow; only the first " + LIMIT + " are listed"));
        }
        return faults;
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(list());
        }
    }

    /** The end of a message that offers the nearest known word, or nothing if none is near. */
    public static String suggestion(String given, Collection<String> known) {
        String lower = given.toLowerCase(Locale.ROOT);
        int best = Math.min(Math.max(1, given.length() / 2), 5) + 1;
        LevenshteinDistance distance = new LevenshteinDistance(best);
        String nearest = null;
        for (String word : known) {
            int edits = distance.apply(lower, word.toLowerCase(Locale.ROOT));
            if (edits >= 0 && (edits < best || (edits == best && nearest != null && word.compareTo(nearest) < 0))) {
                best = edits;
                nearest = word;
            }
        }
        return nearest == null ? "" : "; did you mean " + nearest + "?";
    }

    /** Objects to each key of an object that is not among the known ones. */
    public void refuseUnknownKeys(Place object, Collection<String> known) {
        object.node().fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                String hint = found.size() < LIMIT ? suggestion(key, known) : "";
                add(
                        object.get(key),
                        "unknown key" + (hint.isEmpty() ? "; the keys here are " + String.join(", ", known) : hint));
            }
        });
    }
}
