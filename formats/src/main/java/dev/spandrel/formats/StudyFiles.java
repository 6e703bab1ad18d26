package dev.spandrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.document.Documents;
import dev.spandrel.formats.feeds.CapReader;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.Format;
import dev.spandrel.formats.input.Options;
import dev.spandrel.formats.input.Source;
import dev.spandrel.formats.tntp.TntpFile;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Reads studies and changes from users' files. Each method throws {@link InvalidInputException} with every fault. */
public final class StudyFiles {
    private StudyFiles() {}

    public static Study read(Path file) {
        return read(file, new Reading());
    }

    public static Study read(Path file, Reading reading) {
        return read(FileSource.content(file), FileSource.beside(file), reading);
    }

    /** A study in YAML or JSON that names no files. */
    public static Study parse(String text) {
        return read(new Content("study", text.getBytes(UTF_8)), FileSource.NONE, new Reading());
    }

    public static Study read(Content study, FileSource files, Reading reading) {
        JsonNode document = document(study, files, reading, false);
        return blamed(study.name(), () -> Studies.read(document, reading.faults()));
    }

    /** A study after a change, and that change as one document with its files read in. */
    public record Changed(Study study, JsonNode change) {}

    public static Changed change(Study study, Content content, FileSource files, Reading reading) {
        JsonNode change = document(content, files, reading, true);
        return new Changed(blamed(content.name(), () -> Studies.change(study, change, reading.faults())), change);
    }

    public static Study change(Study study, Path file, Reading reading) {
        return change(study, FileSource.content(file), FileSource.beside(file), reading)
                .study();
    }

    /** Applies a change in YAML or JSON that names no files. */
    public static Study change(Study study, String text) {
        return change(study, new Content("change", text.getBytes(UTF_8)), FileSource.NONE, new Reading())
                .study();
    }

    private static JsonNode document(Content content, FileSource files, Reading reading, boolean isChange) {
        DataFile file = new DataFile(content);
        if (isChange && file.format() == Format.CAP) {
            ArrayNode alerts = CapReader.read(new Source(file, Options.none(reading.faults()), reading));
            reading.faults().throwIfAny();
            return alerts.isEmpty() ? Json.object() : Json.object().set(Section.CAP_ALERTS.key(), alerts);
        }
        String text = file.text();
        if (TntpFile.recognise(text).isPresent()) {
            throw new InvalidInputException(Fault.inFile(
                    content.name(), 1, "", "is a TNTP file, not a study; name it in one, as in network: {file: PATH}"));
        }
        JsonNode document = Documents.parse(content.name(), text, reading.faults());
        new FileResolver(files, reading).resolve(document, isChange);
        return document;
    }

    /** A fault in what was stored earlier has no line, and is the doing of the file at hand. */
    private static Study blamed(String name, Supplier<Study> read) {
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
