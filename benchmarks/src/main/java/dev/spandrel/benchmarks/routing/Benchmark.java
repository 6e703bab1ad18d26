package dev.spandrel.benchmarks.routing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.sun.management.OperatingSystemMXBean;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Part;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.network.Closures;
import dev.spandrel.engines.network.Inventory;
import dev.spandrel.formats.StudyFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the pricing of every single-link closure, beside peers that rerun Dijkstra, and checks that all agree. */
@Command(
        name = "spandrel benchmark routing",
        mixinStandardHelpOptions = true,
        description = "Price the closure of each link, beside a full Dijkstra run per closure and origin.")
public final class Benchmark implements Callable<Integer> {
    private static final int WARM_UPS = 3;
    private static final int RUNS = 5;
    private static final double TOLERANCE = 1e-6;

    @Parameters(paramLabel = "STUDY", arity = "0..1", description = "Default: a synthetic city.")
    @Nullable
    Path file;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description =
                    "Peers price N evenly spaced closures, and their time is scaled up; 0 for all (default: 100).")
    int sample = 100;

    @Option(names = "--python", paramLabel = "PATH", description = "A Python with SciPy (default: python3).")
    String python = "python3";

    private record Run(double seconds, double cpuSeconds, double[] dailyCosts) {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try {
            return compare(
                    file != null
                            ? StudyFiles.read(file)
                            : Studies.read(
                                    new SyntheticCity(2000).withDemand(300).document(), new Faults()));
        } catch (InvalidInputException e) {
            e.faults().forEach(fault -> System.err.println(fault.describe()));
            return 2;
        }
    }

    private int compare(Study study) throws IOException, InterruptedException {
        int links = study.network().links().size();
        int count = sample <= 0 ? links : Math.min(sample, links);
        Problem problem = Problem.of(
                study,
                IntStream.range(0, count)
                        .mapToObj(i -> (int) ((2L * i + 1) * links / (2L * count)))
                        .toList());
        if (problem.arcs().isEmpty() || problem.origins().isEmpty()) {
            System.err.println(file + ": has no open links, or no trips to route on them");
            return 2;
        }
        System.out.printf(
                "%s: %,d closures, %,d origins, %,d pairs; %d cores%n",
                study.name(),
                links,
                problem.origins().size(),
                problem.pairs(),
                Runtime.getRuntime().availableProcessors());
        Run ours = IntStream.range(0, WARM_UPS + RUNS)
                .mapToObj(run -> price(study))
                .toList()
                .subList(WARM_UPS, WARM_UPS + RUNS)
                .stream()
                .sorted(Comparator.comparingDouble(Run::seconds))
                .toList()
                .get(RUNS / 2);
        System.out.printf(
                "Spandrel: %.3f s, %.3f s of CPU (median of %d warm runs, nothing cached)%n",
                ours.seconds, ours.cpuSeconds, RUNS);
        List<Problem.Answer> peers = new ArrayList<>(List.of(JGraphTPeer.run(problem)));
        SciPyPeer.run(python, problem)
                .ifPresentOrElse(
                        peers::add, () -> System.out.println("SciPy: left out, as " + python + " cannot import it"));
        return report(ours, peers, problem.closures());
    }

    private static int report(Run ours, List<Problem.Answer> peers, List<Integer> closures) {
        int links = ours.dailyCosts.length;
        System.out.printf(
                "%nPeers use one core%s.%n%-14s %10s %12s %12s %20s%n",
                closures.size() < links ? "; their times are scaled up from " + closures.size() + " closures" : "",
                "peer",
                "seconds",
                "time ratio",
                "CPU ratio",
                "largest difference");
        boolean agreed = true;
        for (Problem.Answer peer : peers) {
            double seconds = peer.seconds() * links / closures.size();
            double difference = 0;
            for (int i = 0; i < closures.size(); i++) {
                double cost = ours.dailyCosts[closures.get(i)];
                difference = Math.max(difference, Math.abs(peer.dailyCosts()[i] - cost) / Math.max(1, cost));
            }
            agreed &= difference <= TOLERANCE;
            System.out.printf(
                    "%-14s %10.1f %12.0f %12.0f %20.1e%n",
                    peer.name(), seconds, seconds / ours.seconds, seconds / ours.cpuSeconds, difference);
        }
        if (!agreed) {
            System.err.println("The daily costs disagree.");
        }
        return agreed ? 0 : 1;
    }

    private static Run price(Study given) {
        Study study = afresh(given);
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long cpu = system.getProcessCpuTime();
        long started = System.nanoTime();
        double[] costs = Closures.of(study)
                .ofAssets(Inventory.of(study), null, Progress.NONE)
                .daily();
        return new Run((System.nanoTime() - started) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9, costs);
    }

    /** One asset for each link, on a copy of the network that no cache knows. */
    private static Study afresh(Study study) {
        ArrayNode assets = Json.array();
        for (Link link : study.network().links()) {
            assets.addObject().put("id", link.id()).putArray("links").add(link.id());
        }
        Map<Section, Part> parts = new EnumMap<>(Section.class);
        List.of(Section.SETTINGS, Section.JOURNEYS, Section.DEMAND)
                .forEach(section -> parts.put(section, study.part(section)));
        parts.put(
                Section.NETWORK,
                Part.of(Section.NETWORK, study.part(Section.NETWORK).json()));
        parts.put(Section.ASSETS, Part.of(Section.ASSETS, assets));
        Study copy = new Study(study.name(), parts);
        // Reading the assets is no part of routing, so it is done before the clock starts.
        copy.assets();
        return copy;
    }
}
