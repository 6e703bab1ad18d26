package dev.spandrel.gateway.readings;

import dev.spandrel.gateway.BackgroundTasks;
import dev.spandrel.gateway.Database;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Removes old readings. Each sensor keeps its latest, and a load sensor its daily maxima. */
@Singleton
class ReadingRetention {
    /** Few enough that no transaction runs out of time, however often a sensor reports. */
    private static final int ROWS_A_TRANSACTION = 20_000;

    private final Duration keep;

    ReadingRetention(@ConfigProperty(name = "spandrel.readings.keep") Duration keep) {
        // A day's readings must last until it has been summed up.
        if (keep.toDays() < 2) {
            throw new IllegalArgumentException("SPANDREL_READINGS_KEEP must be at least 2d");
        }
        this.keep = keep;
    }

    @Scheduled(
            every = "{spandrel.readings.sweep-every}",
            delayed = "{spandrel.readings.sweep-every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        BackgroundTasks.attempt("removing old readings", () -> {
            // Whole days go, so that no day is summed up from a part of it.
            Instant before = Instant.now().minus(keep).truncatedTo(ChronoUnit.DAYS);
            Database.call(() -> ReadingStore.expired(before)).forEach((sensor, firstKept) -> {
                int removed;
                do {
                    removed = Database.call(() -> ReadingStore.removeBefore(sensor, firstKept, ROWS_A_TRANSACTION));
                } while (removed == ROWS_A_TRANSACTION);
            });
        });
    }
}
