package dev.spandrel.contracts.events;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.results.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A revision and all that is known of it so far. Each stage adds to the event before it, so no result mixes revisions.
 *
 * @param lineage new whenever the study is created or restored; revisions compare only within one
 * @param side names the what-if or past revision of a side run
 * @param name the study's title
 * @param at the moment at which threats must be valid
 * @param cause who made it, when and why
 * @param release the release whose methods assess it
 * @param rebuild whether the result store has lost something, so that every stage must write all of its part again
 * @param inputs the hash of each section
 * @param findings by stage, the hash of its warnings and of what it hands on
 * @param tables the hash and size of each table
 * @param headlines the rows that matter most from the main tables
 * @param warnings the first few
 */
public record Revision(
        String study,
        String lineage,
        long revision,
        @Nullable String side,
        String name,
        String at,
        Cause cause,
        String release,
        boolean rebuild,
        Map<String, String> inputs,
        Map<String, String> findings,
        Map<String, TableReference> tables,
        Map<String, JsonNode> headlines,
        List<String> warnings) {

    public static final String RELEASE = "0.2.0";

    private static final int WARNINGS = 20;
    private static final int WARNING_LENGTH = 1000;

    /**
     * A table in the result store.
     *
     * @param hash of its rows
     * @param rows how many it has
     */
    public record TableReference(String hash, int rows) {}

    /** A revision that no stage has seen yet. */
    public static Revision start(Run run, String name, Cause cause, Map<String, String> inputs, boolean rebuild) {
        // A study's name may be long, and an event must stay small.
        String shortName = name.substring(0, Math.min(name.length(), WARNING_LENGTH));
        return new Revision(
                run.study(),
                run.lineage(),
                run.revision(),
                run.side(),
                shortName,
                cause.time(),
                cause,
                RELEASE,
                rebuild,
                inputs,
                Map.of(),
                Map.of(),
                Map.of(),
                List.of());
    }

    public Run run() {
        return new Run(study, lineage, revision, side);
    }

    /** This revision with one more stage's results. */
    public Revision with(
            Stage stage,
            String found,
            Map<String, TableReference> moreTables,
            Map<String, JsonNode> moreHeadlines,
            List<String> moreWarnings) {
        return new Revision(
                study,
                lineage,
                revision,
                side,
                name,
                at,
                cause,
                release,
                rebuild,
                inputs,
                joined(findings, Map.of(Json.word(stage), found)),
                joined(tables, moreTables),
                joined(headlines, moreHeadlines),
                Stream.concat(warnings.stream(), moreWarnings.stream())
                        .limit(WARNINGS)
                        .map(warning -> warning.substring(0, Math.min(warning.length(), WARNING_LENGTH)))
                        .toList());
    }

    private static <T> Map<String, T> joined(Map<String, T> first, Map<String, T> second) {
        Map<String, T> both = new LinkedHashMap<>(first);
        both.putAll(second);
        return both;
    }
}
