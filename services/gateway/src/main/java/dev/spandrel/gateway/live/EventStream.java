package dev.spandrel.gateway.live;

import dev.spandrel.contracts.Json;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.Signals;
import dev.spandrel.gateway.storage.NoticeRow;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import jakarta.ws.rs.sse.SseEventSink;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One client's server-sent events. It reads from the database only as fast as the client takes them, so a client that
 * stops reading costs no memory and holds up nobody.
 */
public final class EventStream {
    private static final int BATCH = 50;
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final int STALLED_SECONDS = 60;

    private final String study;
    private final Signals signals;
    private final StatusTracker tracker;
    private final Client client;
    private Cursor cursor = new Cursor(0, 0);
    private @Nullable Status told;
    private Instant toldAt = Instant.EPOCH;

    /** The connection, and a check that its token still holds. */
    public record Client(SseEventSink sink, Sse sse, BooleanSupplier authorised, Runnable disconnect) {}

    public EventStream(String study, Signals signals, StatusTracker tracker, Client client) {
        this.study = study;
        this.signals = signals;
        this.tracker = tracker;
        this.client = client;
    }

    public void start(@Nullable String lastEventId, boolean activeAlerts) {
        cursor = Cursor.parse(
                lastEventId != null
                        ? lastEventId
                        : String.valueOf(Database.call(() -> NoticeRow.beforeLatestResults(study))),
                activeAlerts);
        pump();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The last step handles any failure.
    private void pump() {
        if (client.sink().isClosed()) {
            return;
        }
        CompletableFuture<Boolean> next = signals.next(study);
        CompletableFuture.supplyAsync(this::due, Signals.workers())
                .thenCompose(events -> send(events)
                        .thenCompose(sent -> events.size() >= BATCH ? CompletableFuture.completedFuture(true) : next))
                .whenComplete((signal, failure) -> {
                    if (failure == null) {
                        pump();
                    } else {
                        client.disconnect().run();
                    }
                });
    }

    private List<OutboundSseEvent> due() {
        boolean heartbeat = Instant.now().isAfter(toldAt.plus(HEARTBEAT));
        if (!client.authorised().getAsBoolean()) {
            throw Problem.forbidden("The token no longer holds.");
        }
        List<OutboundSseEvent> events = new ArrayList<>();
        Status status = tracker.status(study);
        for (NoticeRow notice : Database.call(() -> NoticeRow.after(study, cursor.notice(), cursor.step(), BATCH))) {
            cursor = cursor.past(notice);
            events.add(client.sse()
                    .newEventBuilder()
                    .id(cursor.eventId())
                    .name(notice.kind)
                    .data(notice.json())
                    .build());
        }
        if (heartbeat || !status.equals(told)) {
            events.add(client.sse()
                    .newEventBuilder()
                    .name("status")
                    .data(Json.write(status))
                    .reconnectDelay(1000)
                    .build());
            told = status;
            toldAt = Instant.now();
        }
        return events;
    }

    private CompletableFuture<?> send(List<OutboundSseEvent> events) {
        CompletableFuture<?> sent = CompletableFuture.completedFuture(true);
        for (OutboundSseEvent event : events) {
            sent = sent.thenCompose(before -> client.sink().send(event));
        }
        return sent.orTimeout(STALLED_SECONDS, TimeUnit.SECONDS);
    }
}
