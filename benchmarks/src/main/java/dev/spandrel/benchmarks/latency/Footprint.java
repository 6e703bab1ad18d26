package dev.spandrel.benchmarks.latency;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a local stack has used so far.
 *
 * @param cpuSeconds by kind of process, summed over its replicas
 * @param megabytes by store
 */
record Footprint(Map<String, Double> cpuSeconds, Map<String, Double> megabytes) {
    static Footprint of(Path data) throws IOException {
        Map<String, Double> cpu = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(data.resolve("run"), "*.pid")) {
            for (Path file : files) {
                double seconds = ProcessHandle.of(
                                Long.parseLong(Files.readString(file).strip()))
                        .stream()
                        .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                        .flatMap(process -> process.info().totalCpuDuration().stream())
                        .mapToDouble(time -> time.toMillis() / 1e3)
                        .sum();
                cpu.merge(file.getFileName().toString().replaceFirst("(-\\d+)?\\.pid$", ""), seconds, Double::sum);
            }
        }
        Map<String, Double> disk = new TreeMap<>();
        // PostgreSQL's log is left out: it is bounded, and grows in large steps.
        disk.put("postgres", size(data.resolve("postgres/base").toFile()) / 1e6);
        disk.put("kafka", size(data.resolve("kafka").toFile()) / 1e6);
        disk.put("store", size(data.resolve("results").toFile()) / 1e6);
        return new Footprint(cpu, disk);
    }

    /** Files come and go meanwhile, which {@link Files#walk} does not allow. */
    private static long size(File file) {
        File[] inside = file.listFiles();
        return inside == null
                ? file.length()
                : Arrays.stream(inside).mapToLong(Footprint::size).sum();
    }

    /** Milliseconds of CPU time, and kilobytes of disk, for each of so many changes since the earlier reading. */
    String perChange(Footprint earlier, int changes) {
        return "  CPU ms       " + growth(earlier.cpuSeconds, cpuSeconds, changes) + System.lineSeparator()
                + "  disk kB      " + growth(earlier.megabytes, megabytes, changes);
    }

    private static String growth(Map<String, Double> before, Map<String, Double> after, int changes) {
        return after.entrySet().stream()
                .map(used -> used.getKey() + " "
                        + Math.round((used.getValue() - before.getOrDefault(used.getKey(), 0.0)) * 1000 / changes))
                .collect(Collectors.joining(", ", "", " for each change"));
    }
}
