package dev.spandrel.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.benchmarks.Launch;
import dev.spandrel.benchmarks.routing.SyntheticCity;
import dev.spandrel.contracts.Json;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows how time and memory grow with the network. */
@Command(
        name = "spandrel benchmark scale",
        mixinStandardHelpOptions = true,
        description = "Assess a synthetic city, and one a tenth of its size, each in a new process.")
public final class Benchmark implements Callable<Integer> {
    @Option(names = "--links", paramLabel = "N", description = "The larger city's links (default: 400000).")
    int links = 400_000;

    @Option(names = "--journeys", paramLabel = "N", description = "The journeys in each (default: 100).")
    int journeys = 100;

    @Option(names = "--heap", paramLabel = "SIZE", description = "The most heap that each may use (default: 4g).")
    String heap = "4g";

    @Option(names = "--save", paramLabel = "FILE", description = "Write the larger study as JSON, and assess nothing.")
    @Nullable
    Path save;

    public static void main(String[] args) {
        Launch.run(new Benchmark(), args);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (links < 100 || journeys < 0) {
            System.err.println("--links must be at least 100, and --journeys at least 0");
            return 2;
        }
        if (save != null) {
            write(links, save);
        } else {
            compare();
        }
        return 0;
    }

    private void compare() throws IOException, InterruptedException {
        System.out.printf(
                "Every link is an asset; %d journeys; %s of heap; %d cores. Times are in seconds, from cold.%n",
                journeys, heap, Runtime.getRuntime().availableProcessors());
        System.out.printf(
                "%10s %8s %8s %8s %8s %8s %14s%n", "links", "read", "assess", "write", "total", "CPU", "heap kept, MB");
        Trial.Cost small = measure(links / 10);
        Trial.Cost large = measure(links);
        System.out.printf(
                "%.1f times the links took %.1f times as long, and kept %.1f times the heap.%n",
                (double) large.links() / small.links(),
                large.seconds() / small.seconds(),
                (double) large.keptBytes() / small.keptBytes());
    }

    private void write(int size, Path file) throws IOException {
        Json.MAPPER.writeValue(
                file.toFile(), new SyntheticCity(size).withJourneys(journeys).document());
    }

    private Trial.Cost measure(int size) throws IOException, InterruptedException {
        Path file = Files.createTempFile("spandrel-city", ".json");
        try {
            write(size, file);
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseParallelGC",
                            "-Xmx" + heap,
                            "-cp",
                            System.getProperty("java.class.path"),
                            Trial.class.getName(),
                            file.toString())
                    .redirectError(Redirect.INHERIT)
                    .start();
            String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException("the city of " + size + " links could not be assessed. " + answer);
            }
            Trial.Cost cost = Json.read(answer, Trial.Cost.class);
            System.out.printf(
                    "%,10d %8.1f %8.1f %8.1f %8.1f %8.1f %,14d%n",
                    cost.links(),
                    cost.reading(),
                    cost.assessing(),
                    cost.writing(),
                    cost.seconds(),
                    cost.cpuSeconds(),
                    cost.keptBytes() >> 20);
            return cost;
        } finally {
            Files.delete(file);
        }
    }
}
