package dev.spandrel.gateway.api;

import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.results.Results;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which results a request wants, and how long it will wait for them. */
public class ReadOptions {
    static final Set<String> NAMES = Set.of("revision", "whatIf", "atLeast", "wait");

    private static final int DEFAULT_SECONDS = 30;
    private static final int MOST_SECONDS = 600;

    @RestQuery
    @Nullable
    String revision;

    @RestQuery
    @Nullable
    String whatIf;

    @RestQuery
    @Nullable
    String atLeast;

    @RestQuery("wait")
    @Nullable
    String seconds;

    Results.Wanted wanted() {
        if (Stream.of(revision, whatIf, atLeast).filter(Objects::nonNull).count() > 1) {
            throw Problem.badRequest("revision", "give only one of revision, whatIf and atLeast");
        }
        return new Results.Wanted(
                Numbers.optional("revision", revision), whatIf, Numbers.orElse("atLeast", atLeast, 0));
    }

    Instant limit() {
        return limit(seconds);
    }

    static Instant limit(@Nullable String seconds) {
        return Instant.now().plusSeconds(Math.min(Numbers.orElse("wait", seconds, DEFAULT_SECONDS), MOST_SECONDS));
    }
}
