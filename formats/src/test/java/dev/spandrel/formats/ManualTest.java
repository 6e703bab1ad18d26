package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.binding.Shape;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.formats.assets.BridgeAssumptions;
import dev.spandrel.formats.study.StudyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual's written pages from falling behind the format. */
class ManualTest {
    private static String page(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("spandrel.home"), "docs", name));
    }

    @Test
    void statesTheBridgeInventorysRealDefaults() throws IOException {
        String files = page("formats.md");
        assertThat(Shape.of(BridgeAssumptions.class).fields())
                .allSatisfy(field -> assertThat(files).contains("`" + field.name() + "` (" + field.fallback() + ")"));
    }

    @Test
    void itsExamplesAreSound() throws IOException {
        List<String> examples = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(page("study-format.md"))
                .results()
                .map(match -> match.group(1))
                .toList();
        Study study = StudyFiles.parse(examples.get(0));
        assertThat(examples.subList(1, examples.size()))
                .isNotEmpty()
                .allSatisfy(change ->
                        assertThat(StudyFiles.change(study, change).document()).isNotEqualTo(study.document()));
    }
}
