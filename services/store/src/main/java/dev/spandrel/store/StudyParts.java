package dev.spandrel.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/** Builds studies from the hashes of their sections. A section is read once, and then shared by all that have it. */
public final class StudyParts {
    private final Memo<String, Part> parts = Memo.ofSize(4096);

    public Study study(String name, Map<String, String> inputs, Function<String, Blob> source) {
        Map<Section, Part> sections = new EnumMap<>(Section.class);
        for (Section section : Section.values()) {
            String hash = inputs.get(section.key());
            if (hash != null) {
                sections.put(
                        section,
                        parts.get(
                                section.key() + hash,
                                () -> Part.of(section, source.apply(hash).read(JsonNode.class))));
            }
        }
        return new Study(name, sections);
    }

    public void remember(Section section, String hash, Part part) {
        parts.put(section.key() + hash, part);
    }
}
