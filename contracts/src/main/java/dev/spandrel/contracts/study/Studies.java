package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.binding.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and changes whole studies. Nothing is returned unless all of it is sound. */
public final class Studies {
    /** The version of the study format. */
    public static final int FORMAT = 1;

    private static final List<String> KEYS = Stream.concat(
                    Stream.of("format", "id", "name"),
                    Arrays.stream(Section.values()).map(Section::key))
            .toList();

    /** What the platform takes as a study's id. A file may suggest one, which is no part of the study. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    private Studies() {}

    /**
     * Reads a document whose files have been read in.
     *
     * @throws InvalidInputException with its faults, and any that {@code faults} held already
     */
    public static Study read(JsonNode document, Faults faults) {
        InputLimits.check(Place.root(document), faults);
        return checked(sections(document, faults), faults);
    }

    /** Reads part of a study by itself, so the ids that it names need not exist. It cannot be assessed. */
    public static Study readFragment(JsonNode document, Faults faults) {
        Study fragment = sections(document, faults);
        faults.throwIfAny();
        return fragment;
    }

    private static Study sections(JsonNode document, Faults faults) {
        Place root = Place.root(document);
        String name = header(root, "", faults);
        Map<Section, Part> parts = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            parts.put(section, Part.read(section, document.path(section.key()), faults));
        }
        return new Study(name, parts);
    }

    /** Applies a change, and checks the study that results, its measures' own changes included. */
    public static Study change(Study study, JsonNode change, Faults faults) {
        InputLimits.check(Place.root(change), faults);
        return checked(merged(study, Place.root(change), faults, (part, own) -> part.changed(own, faults)), faults);
    }

    static Study variant(Study study, Place change, Faults faults) {
        if (change.node().has(Section.MEASURES.key())) {
            faults.add(change.get(Section.MEASURES.key()), "a measure cannot change the measures");
        }
        Study variant = merged(study, change, faults, (part, own) -> part.variant(own, faults));
        // A measure may remove the threat that a rule names, a link that is closed for now, or what is monitored.
        checkReferences(
                variant,
                Set.of(
                        Section.MEASURES,
                        Section.CAP_RULES,
                        Section.ROAD_CLOSURES,
                        Section.OBSERVATIONS,
                        Section.SENSORS),
                faults);
        return variant;
    }

    private static Study merged(Study study, Place change, Faults faults, BiFunction<Part, Place, Part> merge) {
        String name = header(change, study.name(), faults);
        Map<Section, Part> parts = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            Part part = study.part(section);
            parts.put(section, change.node().has(section.key()) ? merge.apply(part, change.get(section.key())) : part);
        }
        return new Study(name, parts).withMaps(study.maps());
    }

    private static String header(Place root, String name, Faults faults) {
        Scalars scalars = new Scalars(faults);
        if (!root.node().isObject()) {
            faults.add(root, "must be an object with keys such as network, assets and threats");
            faults.throwIfAny();
        }
        Place format = root.get("format");
        if (!format.isAbsent() && !format.node().asText().equals(String.valueOf(FORMAT))) {
            scalars.refuse(format, FORMAT + ", the only format that this release reads", "");
            faults.throwIfAny();
        }
        faults.refuseUnknownKeys(root, KEYS);
        Place id = root.get("id");
        if (!id.isAbsent()
                && !(id.node().isValueNode() && ID.matcher(id.node().asText()).matches())) {
            scalars.refuse(
                    id,
                    "up to 100 letters, digits, dots, hyphens and underscores, starting with a letter or a digit",
                    "");
        }
        if (root.get("name").isAbsent()) {
            return root.node().has("name") ? "" : name;
        }
        return scalars.text(root.get("name"));
    }

    private static void checkReferences(Study study, Set<Section> except, Faults faults) {
        for (Section section : Section.values()) {
            if (!except.contains(section)) {
                References.check(study, section, List.of(), faults);
            }
        }
        FragilityCheck.check(study, faults);
        AssetSizing.check(study, faults);
        MonitoringCheck.check(study, faults);
    }

    private static Study checked(Study study, Faults faults) {
        checkReferences(study, Set.of(Section.MEASURES), faults);
        if (faults.count() == 0) {
            StudySize.check(study, faults);
        }
        List<Study> variants = new ArrayList<>();
        List<Fault> ofBaseline = faults.list();
        Place measures = Place.section(
                Section.MEASURES.key(), study.part(Section.MEASURES).json());
        for (int i = 0; i < measures.node().size(); i++) {
            Place change = measures.item(i).get("change");
            if (change.node().isObject()) {
                Faults own = new Faults(faults.origins());
                variants.add(variantOrSame(study, change, own));
                own.list().stream()
                        .filter(fault -> !ofBaseline.contains(fault))
                        .forEach(fault -> faults.add(under(change, fault)));
            }
        }
        // A reduction may apply to an asset that a measure adds.
        References.check(study, Section.MEASURES, variants, faults);
        faults.throwIfAny();
        return study;
    }

    private static Study variantOrSame(Study study, Place change, Faults faults) {
        try {
            return variant(study, change, faults);
        } catch (InvalidInputException e) {
            return study;
        }
    }

    private static Fault under(Place change, Fault fault) {
        String field = fault.field().startsWith(change.field()) ? fault.field() : change.field() + "." + fault.field();
        return new Fault(fault.file(), fault.line(), field, fault.pointer(), fault.message());
    }
}
