package dev.spandrel.formats.study.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.binding.Place;
import dev.spandrel.contracts.study.Merge;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.document.Documents;
import dev.spandrel.formats.feeds.CapChange;
import dev.spandrel.formats.feeds.CapReader;
import dev.spandrel.formats.feeds.WzdxReader;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.DataFiles;
import dev.spandrel.formats.input.Format;
import dev.spandrel.formats.input.Options;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.internal.Import;
import dev.spandrel.formats.internal.ImportWarnings;
import dev.spandrel.formats.internal.maps.MapKind;
import dev.spandrel.formats.internal.maps.MapResolver;
import dev.spandrel.formats.internal.maps.ShakeMapChange;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses a study or a change, reads in the files that it names, and validates the result. */
public final class StudyReader {
    private StudyReader() {}

    /** A study after a change, and that change with its files read in. */
    public record Changed(Study study, JsonNode change) {}

    public static Study read(DataFile study, DataFiles files, Reading reading) {
        JsonNode document = document(study, null, files, reading);
        MapResolver maps = new MapResolver(null, files, reading);
        Study read = withFileName(study.name(), () -> {
            maps.resolve(document);
            return maps.checked(Studies.read(document, reading.faults()));
        });
        checkMeasures(read, document, reading);
        reading.studyId(document.path("id").asText(""));
        return read;
    }

    public static Changed change(Study study, Content content, FileSource files, Reading reading) {
        if (ShakeMapChange.recognises(content)) {
            JsonNode event = ShakeMapChange.of(content, study, reading);
            reading.imported(Import.REVISION, "", List.of());
            return new Changed(apply(study, event, content.name(), FileSource.of(List.of(content)), reading), event);
        }
        DataFile file = new DataFile(content);
        JsonNode change = changeIn(file, study, files, reading);
        Study changed = apply(study, change, content.name(), files, reading);
        if (file.format() == Format.DOCUMENT) {
            new ChangeCheck(study).warnings(Place.root(change)).forEach(reading::warn);
            reading.imported(Import.REVISION, "", List.of());
            checkMeasures(changed, change, reading);
        } else {
            // A feed of road works states all of them each time, and an alert only itself.
            boolean alert = file.format() == Format.CAP;
            String section = (alert ? Section.CAP_ALERTS : Section.ROAD_CLOSURES).key();
            List<String> ids = ImportWarnings.ids(change.path(section)).toList();
            reading.imported(ids.isEmpty() ? Import.REVISION : section, alert ? "" : file.name(), ids);
        }
        return new Changed(changed, change);
    }

    private static Study apply(Study study, JsonNode change, String name, FileSource files, Reading reading) {
        MapResolver maps = new MapResolver(study, new DataFiles(files), reading);
        return withFileName(name, () -> {
            maps.resolve(change);
            return maps.checked(Studies.change(study, change, reading.faults()));
        });
    }

    /** Checks the change of each measure for which the document gives one. */
    private static void checkMeasures(Study study, JsonNode document, Reading reading) {
        ChangeCheck check = new ChangeCheck(study);
        Place measures = Place.root(document).get(Section.MEASURES.key());
        for (int i = 0; i < measures.node().size(); i++) {
            Place measure = measures.item(i);
            if (measure.node().has("change")) {
                check.warnings(measure.get("change")).forEach(reading::warn);
                reading.imported(Section.MEASURES.key(), "", List.of(Merge.idOf(measure.node())));
            }
        }
    }

    private static JsonNode changeIn(DataFile file, Study study, FileSource files, Reading reading) {
        Source source = new Source(file, Options.none(reading.faults()), reading);
        return switch (file.format()) {
            case CAP -> CapChange.of(CapReader.read(source), study, Instant.now());
            case WZDX -> new WzdxReader(source).change(study);
            default -> document(file, study, new DataFiles(files), reading);
        };
    }

    /** The document with its files read in. The base is the study that it changes, if it is a change. */
    private static JsonNode document(DataFile file, @Nullable Study base, DataFiles files, Reading reading) {
        MapKind map = MapKind.of(file);
        if (map != MapKind.OTHER) {
            throw file.refusal(
                    "is " + map.wording()
                            + (base == null
                                    ? ", not a study; spandrel init writes one around it"
                                    : ", not a change; name it in one, as in threats: [{id: flood, maps: [{returnPeriod: 100, file: PATH}]}]"));
        }
        if (file.format() != Format.DOCUMENT) {
            throw InvalidInputException.inFile(
                    file.name(),
                    1,
                    "is " + file.format().wording()
                            + (base == null
                                    ? ", not a study; spandrel init writes one around it"
                                    : ", not a change; name it in one, as in assets: [{file: PATH}]"));
        }
        JsonNode document = Documents.parse(file.name(), file.text(), reading.faults());
        file.reportEncoding(reading);
        reading.imported(base == null ? Import.STUDY : Import.REVISION, "", List.of());
        FileResolver.resolve(document, base, files, reading);
        return document;
    }

    /** A fault in stored data has no file of its own, so it names the file that brought it about. */
    private static Study withFileName(String name, Supplier<Study> read) {
        try {
            return read.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.faults().stream()
                    .map(fault -> fault.file() != null
                            ? fault
                            : new Fault(name, null, fault.field(), fault.pointer(), fault.message()))
                    .toList());
        }
    }
}
