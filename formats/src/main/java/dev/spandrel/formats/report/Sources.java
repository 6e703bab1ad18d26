package dev.spandrel.formats.report;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.InputSource;
import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whose the inputs are: placeholders first, then published figures with their citations, then the user's. */
final class Sources {
    private static final int NAMED = 4;

    private final Provenance provenance;

    private record Source(InputSource.Basis basis, String citation) {}

    Sources(Study study) {
        provenance = Provenance.of(study);
    }

    /** Whose the input at a path is, in a word or two. */
    String of(String path) {
        return Json.word(provenance.origin(path).basis());
    }

    /** The same for a threat, which is a placeholder if any part of it is. */
    String ofThreat(String id) {
        String item = Provenance.path("threats", id);
        return provenance.placeholders(item).isEmpty()
                ? of(Provenance.path("threats", id, "frequency"))
                : "placeholder";
    }

    void write(HtmlWriter page) {
        Map<Source, List<String>> inputs =
                new TreeMap<>(Comparator.comparing(Source::basis).reversed().thenComparing(Source::citation));
        Stream.concat(provenance.marks().stream(), provenance.defaults().stream())
                .forEach(origin -> inputs.computeIfAbsent(
                                new Source(
                                        origin.basis(),
                                        Objects.requireNonNullElse(
                                                origin.note(), Objects.toString(origin.source(), ""))),
                                source -> new ArrayList<>())
                        .add(origin.input()));
        List<List<String>> rows = new ArrayList<>();
        inputs.forEach(
                (source, paths) -> rows.add(List.of(Json.word(source.basis()), source.citation(), named(paths))));
        rows.add(List.of("user", "Given in the study, with no source named", "All other inputs"));
        page.open("div", "class", "sources")
                .table(List.of("Source", "Citation or note", "Inputs"), rows)
                .close("div");
    }

    /** The inputs of single assets come last, as there can be thousands. */
    private String named(List<String> paths) {
        return paths.stream()
                        .sorted(Comparator.comparing((String path) -> !path.startsWith("threats"))
                                .thenComparing(path -> path.startsWith("assets")))
                        .limit(NAMED)
                        .map(provenance::label)
                        .collect(Collectors.joining("; "))
                + (paths.size() > NAMED ? "; and " + Numerals.written(paths.size() - NAMED) + " more" : "");
    }
}
