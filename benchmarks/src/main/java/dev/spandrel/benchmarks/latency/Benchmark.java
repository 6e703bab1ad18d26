package dev.spandrel.benchmarks.latency;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.benchmarks.Launch;
import dev.spandrel.benchmarks.routing.SyntheticCity;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.chain.Chain;
import dev.spandrel.formats.study.StudyFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times changes on a running platform, from the request to the event on the decision topic. */
@Command(
        name = "spandrel benchmark latency",
        mixinStandardHelpOptions = true,
        description =
                "Time changes through a running platform, beside the same engines in one process. It loads copies of the study that differ slightly, and deletes them.")
public final class Benchmark implements Callable<Integer> {
    private static final int JOURNEYS = 10;

    @Parameters(paramLabel = "STUDY", arity = "0..1", description = "Default: the demo.")
    @Nullable
    Path file;

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder of `spandrel up`.")
    @Nullable
    Path data;

    @Option(names = "--changes", paramLabel = "N", description = "Timed changes (default: 200).")
    int changes = 200;

    @Option(names = "--warm-up", paramLabel = "N", description = "Untimed changes before them (default: 100).")
    int warmUp = 100;

    @Option(
            names = "--closures",
            description = "Close a different link each time, in place of changing a threat's frequency.")
    boolean closures;

    @Option(names = "--studies", paramLabel = "N", description = "Copies that are changed in turn (default: 1).")
    int studies = 1;

    @Option(
            names = "--writers",
            paramLabel = "N",
            description = "Writers at once, each waiting for a result that holds its change (default: 1).")
    int writers = 1;

    @Option(
            names = "--links",
            paramLabel = "N",
            description = "A generated city of so many links, in place of a study.")
    int links;

    public static void main(String[] args) {
        Launch.run(new Benchmark(), args);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path home = Path.of(System.getProperty("spandrel.home", "."));
        Path source = links > 0 ? city() : file != null ? file : home.resolve("examples/demo.yaml");
        Study study = StudyFiles.read(source);
        if (writers < 1
                || studies < 1
                || changes < writers
                || (closures ? study.network().links() : study.threats()).isEmpty()) {
            System.err.println(
                    "spandrel: there must be a study, a change for each writer, and a threat or link to change");
            return 2;
        }
        String prefix = "benchmark-" + Long.toHexString(System.currentTimeMillis()) + "-";
        double[] millis;
        double seconds;
        String footprint;
        int results;
        Path folder = LivePlatform.folder(data);
        if (folder == null) {
            return 2;
        }
        try (LivePlatform platform = new LivePlatform(folder)) {
            IntStream.range(0, studies)
                    .forEach(copy -> platform.assess("PUT", prefix + copy, Json.write(Copies.of(study, copy))));
            run(platform, study, prefix, 0, warmUp);
            long history = platform.historyBytes();
            Footprint before = Footprint.of(folder);
            results = -platform.results();
            long start = System.nanoTime();
            millis = run(platform, study, prefix, warmUp, changes);
            platform.awaitRecorded();
            seconds = (System.nanoTime() - start) / 1e9;
            results += platform.results();
            footprint = Footprint.of(folder).perChange(before, changes)
                    + String.format(
                            Locale.ROOT,
                            "%n  history kB   %.1f for each change, before compression; the rest is swept or compacted",
                            (platform.historyBytes() - history) / 1e3 / changes);
        }
        double[] alone = inOneProcess(study);
        System.out.printf(
                Locale.ROOT,
                "%d %s over %d studies by %d writers: %.1f a second, in %d results%n",
                changes,
                closures ? "closures" : "threat changes",
                studies,
                writers,
                changes / seconds,
                results);
        System.out.printf(
                Locale.ROOT,
                "  platform     median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms%n",
                at(millis, 0.5),
                at(millis, 0.95),
                at(millis, 1));
        System.out.printf(
                Locale.ROOT,
                "  one process  median %.0f ms; the platform takes %.1f times as long%n",
                at(alone, 0.5),
                at(millis, 0.5) / at(alone, 0.5));
        double cold = coldMillis(home, source);
        System.out.printf(
                Locale.ROOT,
                "  cold assess  %.0f ms; the platform is %.1f times as fast%n",
                cold,
                cold / at(millis, 0.5));
        System.out.println(footprint);
        return 0;
    }

    private Path city() throws IOException {
        Path city = Files.createTempFile("spandrel-city", ".json");
        city.toFile().deleteOnExit();
        return Files.writeString(
                city, Json.write(new SyntheticCity(links).withJourneys(JOURNEYS).document()));
    }

    /** The quicker of two runs of the command, since the first may have to build it. */
    private static double coldMillis(Path home, Path study) throws IOException, InterruptedException {
        double quickest = Double.POSITIVE_INFINITY;
        for (int run = 0; run < 2; run++) {
            long start = System.nanoTime();
            Process command = new ProcessBuilder(home.resolve("spandrel").toString(), "assess", study.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (command.waitFor() != 0) {
                throw new IOException("spandrel assess failed on " + study);
            }
            quickest = Math.min(quickest, (System.nanoTime() - start) / 1e6);
        }
        return quickest;
    }

    private double[] run(LivePlatform platform, Study study, String prefix, int first, int count) {
        double[] millis = new double[count];
        AtomicInteger next = new AtomicInteger();
        BlockingQueue<String> idle = new LinkedBlockingQueue<>(IntStream.range(0, Math.max(studies, writers))
                .mapToObj(turn -> prefix + turn % studies)
                .toList());
        Runnable writer = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                String id = idle.remove();
                millis[i] = platform.assess("PATCH", id, change(study, first + i));
                idle.add(id);
            }
        };
        IntStream.range(0, writers)
                .mapToObj(each -> CompletableFuture.runAsync(writer, work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return millis;
    }

    private double[] inOneProcess(Study study) {
        Chain chain = new Chain();
        double[] millis = new double[changes];
        Study current = study;
        int untimed = Math.min(warmUp, changes);
        for (int i = 0; i < untimed + changes; i++) {
            long start = System.nanoTime();
            current = StudyFiles.change(current, change(study, i));
            chain.assess(current);
            millis[Math.max(0, i - untimed)] = (System.nanoTime() - start) / 1e6;
        }
        return millis;
    }

    /** No change is made twice, or a cache would answer it. */
    private String change(Study study, int number) {
        Random random = new Random(System.nanoTime());
        ObjectNode change = Json.object();
        if (closures) {
            List<Link> links = study.network().links();
            change.putObject("network")
                    .putArray("links")
                    .addObject()
                    .put("id", links.get(random.nextInt(links.size())).id())
                    .put("closed", true);
        } else {
            Threat threat = study.threats().get(number % study.threats().size());
            JsonNode written = study.part(Section.THREATS)
                    .json()
                    .valueStream()
                    .filter(item -> item.path("id").asText().equals(threat.id()))
                    .findFirst()
                    .orElseThrow()
                    .path("frequency");
            double factor = 0.5 + 1.5 * random.nextDouble();
            ObjectNode item = change.putArray("threats").addObject().put("id", threat.id());
            if (written.has("mean")) {
                item.set(
                        "frequency",
                        written.<ObjectNode>deepCopy()
                                .put("mean", written.path("mean").asDouble() * factor));
            } else {
                item.put("frequency", written.asDouble(1) * factor);
            }
        }
        return Json.write(change);
    }

    private static double at(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.ceil(share * values.length) - 1];
    }
}
