package dev.spandrel.gateway.live;

import dev.spandrel.contracts.events.Failure;
import dev.spandrel.contracts.events.StageProgress;
import dev.spandrel.contracts.events.TodaysTraffic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a study's results are current, and if not, where its latest revision is.
 *
 * @param resultsRevision 0 before the first results
 * @param waitingFor gateway, threat, structural, consequence or decision
 * @param today the traffic at equilibrium of a revision after {@code resultsRevision}, if that is known yet
 * @param warnings about the feeds that are polled for this study
 */
public record Status(
        String study,
        long revision,
        long resultsRevision,
        boolean behind,
        @Nullable String behindSince,
        @Nullable String waitingFor,
        @Nullable StageProgress progress,
        @Nullable Failure failure,
        List<String> warnings,
        @Nullable TodaysTraffic today) {}
