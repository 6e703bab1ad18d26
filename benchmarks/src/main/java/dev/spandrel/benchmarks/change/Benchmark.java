package dev.spandrel.benchmarks.change;

import dev.spandrel.benchmarks.Launch;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the latency benchmark five ways, to show that a change costs what it touches. */
@Command(
        name = "spandrel benchmark change",
        mixinStandardHelpOptions = true,
        description =
                "On a running platform, time closures and threat changes on a large network, then changes to the demo.")
public final class Benchmark implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY", arity = "0..1", description = "Default: a generated city of 39,000 links.")
    @Nullable
    Path file;

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder of `spandrel up`.")
    @Nullable
    Path data;

    public static void main(String[] args) {
        Launch.run(new Benchmark(), args);
    }

    @Override
    public Integer call() {
        String large = file != null ? file.toAbsolutePath().toString() : "--links=39000";
        for (List<String> options : List.of(
                List.of(large, "--closures", "--warm-up=40", "--changes=30"),
                List.of(large, "--warm-up=30", "--changes=30"),
                List.of("--warm-up=1000", "--changes=200"),
                List.of("--studies=4", "--writers=4", "--warm-up=600", "--changes=400"),
                List.of("--writers=32", "--warm-up=400", "--changes=1000"))) {
            Stream<String> folder = Stream.ofNullable(data).map(path -> "--data=" + path);
            int status = Launch.status(
                    new dev.spandrel.benchmarks.latency.Benchmark(),
                    Stream.concat(options.stream(), folder).toArray(String[]::new));
            if (status != 0) {
                return status;
            }
        }
        return 0;
    }
}
