package dev.spandrel.benchmarks.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.benchmarks.Launch;
import dev.spandrel.benchmarks.Timed;
import dev.spandrel.benchmarks.routing.SyntheticCity;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Task;
import dev.spandrel.engines.shared.internal.pricing.GeneratedTrips;
import dev.spandrel.engines.shared.internal.pricing.TodaysFlows;
import dev.spandrel.engines.shared.internal.traffic.Equilibrium;
import dev.spandrel.engines.shared.internal.traffic.TripTable;
import dev.spandrel.formats.study.StudyFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times an equilibrium and its closures, beside solving each closure from an empty network, and checks that they agree. */
@Command(
        name = "spandrel benchmark traffic",
        mixinStandardHelpOptions = true,
        description = "Solve the equilibrium without each link, beside a cold solve of a sample.")
public final class Benchmark implements Callable<Integer> {
    private static final double WARM_UP_SECONDS = 3;
    private static final int BUSIEST = 20;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @Parameters(paramLabel = "STUDY", arity = "0..1", description = "Default: a synthetic city.")
    @Nullable
    Path file;

    @Option(names = "--gap", description = "The relative gap of the baseline and of cold solves (default: 1e-10).")
    double gap = Equilibrium.SETTLED_GAP;

    @Option(names = "--closures", paramLabel = "N", description = "Close N evenly spaced links (default: all).")
    int closures = Integer.MAX_VALUE;

    @Option(names = "--sample", paramLabel = "N", description = "Solve N of the busy ones cold too (default: 20).")
    int sample = 20;

    private record Run<T>(T result, double cpuSeconds) {
        static <T> Run<T> of(Supplier<T> work) {
            long started = THREADS.getCurrentThreadCpuTime();
            T result = work.get();
            return new Run<>(result, (THREADS.getCurrentThreadCpuTime() - started) / 1e9);
        }

        /** One run is too easily slowed by a neighbour. */
        static <T> Run<T> quickestOf(Supplier<T> work) {
            Run<T> first = of(work);
            return Stream.concat(
                            Stream.of(first), Stream.generate(() -> of(work)).limit(first.cpuSeconds < 1 ? 2 : 0))
                    .min(Comparator.comparingDouble(Run::cpuSeconds))
                    .orElseThrow();
        }
    }

    public static void main(String[] args) {
        Launch.run(new Benchmark(), args);
    }

    @Override
    public Integer call() throws IOException {
        Study written = file != null ? StudyFiles.read(file) : city();
        Study study = GeneratedTrips.in(written, written, Progress.NONE);
        TripTable table = TodaysFlows.of(study).table();
        if (table.size() == 0 || !(gap > 0)) {
            System.err.println("spandrel: it needs a study with trips, and a gap above 0");
            return 2;
        }
        int links = study.network().links().size();
        System.out.printf(
                "%s: %,d links, all taken as open, and %,d pairs; %d cores%n",
                study.name(),
                links,
                study.demand().rows().size(),
                Runtime.getRuntime().availableProcessors());
        Supplier<Equilibrium> cold = () -> Equilibrium.solve(table, new int[0], gap, Progress.NONE);
        Run<Equilibrium> first = Run.of(cold);
        Run<Equilibrium> warm = first;
        for (double spent = first.cpuSeconds; spent < WARM_UP_SECONDS; spent += Math.max(0.01, warm.cpuSeconds)) {
            warm = Run.of(cold);
        }
        Equilibrium baseline = warm.result;
        System.gc();
        System.out.printf(
                "Baseline: gap %.1e in %.3f s of CPU (%.3f s the first time); %,d MB of heap in use%n",
                baseline.relativeGap(),
                warm.cpuSeconds,
                first.cpuSeconds,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        int count = Math.min(closures, links);
        return count <= 0
                ? 0
                : close(table, baseline, evenly(IntStream.range(0, links).toArray(), count), study.settings());
    }

    private int close(TripTable table, Equilibrium baseline, int[] links, Settings settings) {
        double most = 60 * settings.lostTripCost() / settings.valueOfTime();
        Timed<double[]> all = Timed.of(() -> {
            double[] seconds = new double[links.length];
            new Task("closures", links.length, Progress.NONE)
                    .run(
                            0,
                            links.length,
                            i -> seconds[i] =
                                    Run.of(() -> baseline.close(new int[] {links[i]}, baseline, most)).cpuSeconds);
            return seconds;
        });
        System.out.printf(
                "%,d closures: %.2f s on all cores; %.2f s of CPU, and %.1f ms for each%n",
                links.length,
                all.seconds(),
                Arrays.stream(all.result()).sum(),
                1e3 * Arrays.stream(all.result()).average().orElse(0));
        if (links.length == baseline.loads().links()) {
            printTotals(table, baseline, all.result());
        }
        int[] busy = evenly(
                Arrays.stream(links)
                        .filter(link -> baseline.loads().bothWays(link) > 0)
                        .toArray(),
                sample);
        double[] ratios = new double[busy.length];
        double warmSeconds = 0;
        double coldSeconds = 0;
        double worst = 0;
        for (int i = 0; i < busy.length; i++) {
            int[] link = {busy[i]};
            Run<Equilibrium.Effect> warm = Run.quickestOf(() -> baseline.close(link, baseline, most));
            Run<Equilibrium.Effect> cold =
                    Run.quickestOf(() -> baseline.effectOf(Equilibrium.solve(table, link, gap, Progress.NONE), most));
            double allowed = 0.01 * Math.abs(minutes(cold.result, most))
                    + 1e-6 * baseline.loads().vehicleMinutes();
            worst = Math.max(worst, Math.abs(minutes(warm.result, most) - minutes(cold.result, most)) / allowed);
            warmSeconds += warm.cpuSeconds;
            coldSeconds += cold.cpuSeconds;
            ratios[i] = cold.cpuSeconds / warm.cpuSeconds;
        }
        if (busy.length > 0) {
            System.out.printf(
                    "%d busy closures: %.1f ms of CPU each, and %.1f ms solved cold: %.1f times as fast (%.1f for the slowest)%n",
                    busy.length,
                    1e3 * warmSeconds / busy.length,
                    1e3 * coldSeconds / busy.length,
                    coldSeconds / warmSeconds,
                    Arrays.stream(ratios).min().orElseThrow());
            System.out.printf(
                    "Their largest difference is %.0f%% of what is allowed: 1%% of the cost, and a millionth of the total%n",
                    100 * worst);
        }
        return worst <= 1 ? 0 : 1;
    }

    /** In the terms in which other solvers' times are given: roads without zones' connectors, and the busiest of them. */
    private static void printTotals(TripTable table, Equilibrium baseline, double[] secondsByLink) {
        List<Integer> roads = IntStream.range(0, secondsByLink.length)
                .filter(table::isRoad)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -baseline.loads().bothWays(link)))
                .toList();
        DoubleSummaryStatistics busiest = roads.stream()
                .limit(BUSIEST)
                .mapToDouble(link -> secondsByLink[link])
                .summaryStatistics();
        System.out.printf(
                "Of those, %,d roads between junctions: %.2f s of CPU in all; the %d busiest: %.1f ms each%n",
                roads.size(),
                roads.stream().mapToDouble(link -> secondsByLink[link]).sum(),
                busiest.getCount(),
                1e3 * busiest.getAverage());
    }

    private static double minutes(Equilibrium.Effect effect, double most) {
        return effect.addedMinutes() + (Double.isFinite(most) ? most * effect.lostTrips() : 0);
    }

    private static int[] evenly(int[] all, int most) {
        int count = Math.max(0, Math.min(most, all.length));
        return IntStream.range(0, count)
                .map(i -> all[(int) ((2L * i + 1) * all.length / (2L * count))])
                .toArray();
    }

    /** Its quicker streets are the wider, and its trips are those of a peak hour. */
    private static Study city() {
        ObjectNode document = new SyntheticCity(1000).document();
        for (JsonNode link : document.at("/network/links")) {
            ((ObjectNode) link)
                    .put("capacity", Math.rint(250 / link.path("minutes").asDouble()));
        }
        document.putObject("demand")
                .put("scale", 10)
                .putObject("generate")
                .put("tripsPerKm", 2500)
                .put("meanMinutes", 4);
        return Studies.read(document, new Faults());
    }
}
