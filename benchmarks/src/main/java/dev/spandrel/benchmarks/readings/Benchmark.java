package dev.spandrel.benchmarks.readings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.benchmarks.Launch;
import dev.spandrel.benchmarks.latency.LivePlatform;
import dev.spandrel.contracts.Json;
import dev.spandrel.formats.study.StudyFiles;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Streams readings into a copy of the demo, and times passed limits from the request to the decision topic. */
@Command(
        name = "spandrel benchmark readings",
        mixinStandardHelpOptions = true,
        description =
                "Stream readings into a running platform, and time passed limits meanwhile. It loads a copy of the demo with many sensors, and deletes it.")
public final class Benchmark implements Callable<Integer> {
    private static final String ID = "benchmark-readings";
    private static final int SENDERS = 2;

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder of `spandrel up`.")
    @Nullable
    Path data;

    @Option(names = "--sensors", paramLabel = "N", description = "Default: 10000.")
    int sensors = 10_000;

    @Option(names = "--rate", paramLabel = "N", description = "Readings a second to offer (default: 22000).")
    int rate = 22_000;

    @Option(names = "--batch", paramLabel = "N", description = "Readings in one request (default: 2000).")
    int batch = 2000;

    @Option(names = "--seconds", paramLabel = "N", description = "Timed seconds (default: 20).")
    int seconds = 20;

    @Option(names = "--warm-up", paramLabel = "N", description = "Untimed seconds before them (default: 20).")
    int warmUp = 20;

    private final AtomicLong nextBatch = new AtomicLong();
    private final AtomicLong accepted = new AtomicLong();
    private int passed;

    public static void main(String[] args) {
        Launch.run(new Benchmark(), args);
    }

    @Override
    public Integer call() throws IOException {
        Path folder = LivePlatform.folder(data);
        if (folder == null || sensors < 1 || rate < 1 || batch < 1 || batch > sensors || seconds < 1) {
            System.err.println(
                    folder == null ? "" : "spandrel: the figures must be above 0, and --batch at most --sensors");
            return 2;
        }
        try (LivePlatform platform = new LivePlatform(folder)) {
            platform.assess("PUT", ID, study());
            platform.assess("POST", ID + "/readings", readings(0, sensors, Instant.now()));
            run(platform, warmUp);
            long start = System.nanoTime();
            long before = accepted.get();
            double[] millis = run(platform, seconds);
            double taken = (accepted.get() - before) / ((System.nanoTime() - start) / 1e9);
            System.out.printf(
                    Locale.ROOT,
                    "%,.0f readings a second were durable, of %,d offered by %,d sensors%n",
                    taken,
                    rate,
                    sensors);
            System.out.printf(
                    Locale.ROOT,
                    "%d limits passed or left meanwhile, to the decision topic: median %.0f ms, 95%% %.0f ms, slowest %.0f ms%n",
                    millis.length,
                    millis[millis.length / 2],
                    millis[(int) (millis.length * 0.95)],
                    millis[millis.length - 1]);
        }
        return 0;
    }

    /** Returns the times of the limits, in order. Each is another gauge's, so that none is taken to hover. */
    private double[] run(LivePlatform platform, int length) {
        long start = System.nanoTime();
        long end = start + length * 1_000_000_000L;
        long first = nextBatch.get();
        ExecutorService threads = Executors.newFixedThreadPool(SENDERS);
        try {
            List<CompletableFuture<Void>> senders = IntStream.range(0, SENDERS)
                    .mapToObj(sender -> CompletableFuture.runAsync(() -> stream(platform, first, start, end), threads))
                    .toList();
            DoubleStream.Builder millis = DoubleStream.builder();
            while (System.nanoTime() < end) {
                String reading = "sensor,time,value\ngauge-" + (passed / 2 % 500) + "," + Instant.now() + ","
                        + (passed++ % 2 == 0 ? 4 : 1) + "\n";
                millis.add(platform.assess("POST", ID + "/readings", reading));
                LockSupport.parkNanos(500_000_000);
            }
            senders.forEach(CompletableFuture::join);
            return millis.build().sorted().toArray();
        } finally {
            threads.shutdown();
        }
    }

    private void stream(LivePlatform platform, long first, long start, long end) {
        while (System.nanoTime() < end) {
            long number = nextBatch.getAndIncrement();
            long due = start + (long) ((number - first) * 1e9 * batch / rate);
            if (due >= end) {
                return;
            }
            LockSupport.parkNanos(due - System.nanoTime());
            HttpResponse<String> response =
                    platform.send("POST", ID + "/readings", readings(number * batch, batch, Instant.now()));
            if (response.statusCode() != 202) {
                throw new IllegalStateException(response.body());
            }
            accepted.addAndGet(Json.parse(response.body()).path("accepted").asLong());
        }
    }

    private String readings(long from, int count, Instant time) {
        StringBuilder text = new StringBuilder("[");
        String at = time.toString();
        for (long i = from; i < from + count; i++) {
            text.append(i == from ? "" : ",")
                    .append("{\"sensor\":\"s")
                    .append(i % sensors)
                    .append("\",\"time\":\"")
                    .append(at)
                    .append("\",\"value\":1.")
                    .append(i % 97)
                    .append('}');
        }
        return text.append(']').toString();
    }

    private String study() {
        ObjectNode study = StudyFiles.read(Path.of(System.getProperty("spandrel.home", "."), "examples/demo.yaml"))
                .document();
        study.remove("sensorStates");
        ArrayNode list = study.putArray("sensors");
        for (int i = 0; i < sensors + 500; i++) {
            ObjectNode sensor = list.addObject()
                    .put("id", i < sensors ? "s" + i : "gauge-" + (i - sensors))
                    .put("asset", "link:old-bridge")
                    .put("silentMinutes", 60);
            sensor.putArray("limits")
                    .addObject()
                    .put("id", "high")
                    .put("above", 3)
                    .put("threat", "ship-impact")
                    .put("factor", 2 + i % 500);
        }
        return Json.write(study);
    }
}
