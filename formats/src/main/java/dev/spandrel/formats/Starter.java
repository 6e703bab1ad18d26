package dev.spandrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.input.DataFile;
import java.util.List;

/**
 * A study written around data files that come without one.
 *
 * @param yaml the study with its comments; it calls each file by the name of its content
 */
public record Starter(String yaml, Study study) {
    /** Throws {@link InvalidInputException} if a file is faulty, or has no place in a study. */
    public static Starter around(List<Content> files, Reading reading) {
        StringBuilder yaml = new StringBuilder("format: 1\n");
        for (Content file : files) {
            DataFile data = new DataFile(file);
            String section = switch (data.format()) {
                case TNTP_NETWORK -> "network";
                case TNTP_TRIPS -> "demand";
                default -> throw data.refusal("has no place in a starter study");
            };
            yaml.append(section + ": {file: " + Json.write(file.name()) + "}\n");
        }
        Content study = new Content("study.yaml", yaml.toString().getBytes(UTF_8));
        return new Starter(yaml.toString(), StudyFiles.read(study, FileSource.of(files), reading));
    }
}
