package dev.spandrel.formats.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.document.Documents;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.DataFiles;
import dev.spandrel.formats.study.internal.FileResolver;
import dev.spandrel.formats.study.internal.StudyReader;
import java.util.List;

/**
 * A study written around data files that come without one. What the files do not say is filled with marked placeholders,
 * so that it can be assessed at once.
 *
 * @param yaml the study with its comments; it calls each file by the name of its content
 */
public record Starter(String yaml, Study study) {
    private static final String NAME = "study.yaml";

    /** Throws {@link InvalidInputException} if a file is faulty, or has no place in a study. */
    public static Starter around(List<Content> files, Reading reading) {
        return around(files.stream().map(Content::name).toList(), FileSource.of(files), reading);
    }

    /** The same for files in a folder, where a GMNS network finds its other tables by itself. */
    public static Starter around(List<String> paths, FileSource source, Reading reading) {
        DataFiles files = new DataFiles(source);
        StarterMaps maps = new StarterMaps(paths, files, reading);
        List<String> others = paths.stream().filter(path -> !maps.takes(path)).toList();
        if (others.isEmpty() && !maps.isEmpty()) {
            throw InvalidInputException.inFile(
                    paths.get(0), null, "is a map, and needs roads or assets; give their file too");
        }
        DataSections data = new DataSections(others, files, reading);
        // Placeholders depend on what the files hold, so those are read by themselves first.
        Reading first = new Reading();

        JsonNode document = Documents.parse(NAME, "format: 1\n" + data.yaml(), first.faults());
        FileResolver.resolve(document, null, files.again(), first);
        Study held = Studies.readFragment(document, first.faults());
        StudyName name = StudyName.of(data.name(), data.town(), data.folder(), held);
        StarterSources marks = new StarterSources();
        data.mark(held, marks);
        String yaml = Placeholders.heading(name.id(), name.name())
                + data.yaml(maps.threats(marks))
                + maps.events()
                + new Placeholders(held, data, maps, marks).yaml();
        DataFile study = new DataFile(new Content(NAME, yaml.getBytes(UTF_8)));
        return new Starter(yaml, StudyReader.read(study, files.again(), reading));
    }
}
