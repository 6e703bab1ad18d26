package dev.spandrel.benchmarks.latency;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Run;
import dev.spandrel.contracts.events.Topic;
import dev.spandrel.contracts.internal.events.RevisionReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPInputStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;

/** A running platform as a writer and a subscriber see it. */
public final class LivePlatform implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    /** By study and revision: when its decision event came. */
    private final Map<String, NavigableMap<Long, Long>> arrivals = new HashMap<>();

    private final Set<String> made = ConcurrentHashMap.newKeySet();
    private final RevisionReader reader = new RevisionReader();
    private final String url;
    private final String token;

    /** The folder of `spandrel up`, or null, having said so, if no platform runs on it. */
    public static @Nullable Path folder(@Nullable Path given) {
        Path home = Path.of(System.getProperty("spandrel.home", "."));
        Path folder = given != null
                ? given
                : Path.of(Objects.requireNonNullElse(
                        System.getenv("SPANDREL_DATA"),
                        home.resolve(".spandrel").toString()));
        if (!Files.isReadable(folder.resolve("run/endpoints"))) {
            System.err.println("spandrel: no platform runs on " + folder
                    + ". Start `spandrel up`, or name its folder with --data.");
            return null;
        }
        return folder;
    }

    public LivePlatform(Path data) throws IOException {
        Properties endpoints = new Properties();
        try (InputStream in = Files.newInputStream(data.resolve("run/endpoints"))) {
            endpoints.load(in);
        }
        url = endpoints.getProperty("gateway");
        token = Files.readString(data.resolve("admin-token")).strip();
        KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", endpoints.getProperty("kafka")),
                new StringDeserializer(),
                new StringDeserializer());
        consumer.assign(consumer.partitionsFor(Topic.DECISION_ASSESSED.topic()).stream()
                .map(part -> new TopicPartition(part.topic(), part.partition()))
                .toList());
        consumer.assignment().forEach(consumer::position);
        Thread listener = new Thread(() -> listen(consumer));
        listener.setDaemon(true);
        listener.start();
    }

    private void listen(KafkaConsumer<String, String> consumer) {
        while (true) {
            for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                if (record.value() != null && made.contains(record.key())) {
                    long now = System.nanoTime();
                    arrived(reader.runOf(record.value()), now);
                }
            }
        }
    }

    /** Returns the milliseconds from the request to the decision event of its revision, or of a later one that overtook it. */
    public double assess(String method, String path, String body) {
        String id = path.split("/", -1)[0];
        made.add(id);
        long start = System.nanoTime();
        HttpResponse<String> response = send(method, path, body);
        if (response.statusCode() != 202) {
            throw new IllegalStateException(response.body());
        }
        long revision = Json.parse(response.body()).path("revision").asLong();
        return (arrival(id, revision) - start) / 1e6;
    }

    /** The gateway records a result after the topic has it, and could fall behind unseen. */
    public void awaitRecorded() {
        while (Json.parse(send("GET", "", "").body())
                .valueStream()
                .anyMatch(study -> made.contains(study.path("id").asText())
                        && study.at("/status/behind").asBoolean())) {
            LockSupport.parkNanos(50_000_000);
        }
    }

    private synchronized void arrived(Run run, long nanos) {
        arrivals.computeIfAbsent(run.study(), id -> new TreeMap<>()).putIfAbsent(run.revision(), nanos);
        notifyAll();
    }

    private synchronized long arrival(String id, long revision) {
        NavigableMap<Long, Long> came = arrivals.computeIfAbsent(id, key -> new TreeMap<>());
        long limit = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
        try {
            while (came.ceilingKey(revision) == null) {
                if (System.nanoTime() > limit) {
                    throw new IllegalStateException("no result came for revision " + revision + " of " + id);
                }
                wait(1000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        return came.ceilingEntry(revision).getValue();
    }

    /** How many decision events have come. */
    synchronized int results() {
        return arrivals.values().stream().mapToInt(Map::size).sum();
    }

    /** What is kept for good of the studies that it made: the size of their backups, unpacked. */
    long historyBytes() throws IOException {
        long bytes = 0;
        for (String id : made) {
            try (InputStream backup = new GZIPInputStream(
                    send("GET", "/api/backup?study=" + id, "", HttpResponse.BodyHandlers.ofInputStream())
                            .body())) {
                bytes += backup.transferTo(OutputStream.nullOutputStream());
            }
        }
        return bytes;
    }

    /** The path is under /api/studies. */
    public HttpResponse<String> send(String method, String path, String body) {
        return send(method, "/api/studies/" + path, body, HttpResponse.BodyHandlers.ofString());
    }

    /** It waits on the caller's thread: on two cores, each asynchronous request would start one of its own. */
    private <T> HttpResponse<T> send(String method, String path, String body, HttpResponse.BodyHandler<T> answer) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        try {
            return http.send(request, answer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        made.forEach(id -> send("DELETE", id, ""));
    }
}
