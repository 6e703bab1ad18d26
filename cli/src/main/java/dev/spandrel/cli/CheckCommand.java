package dev.spandrel.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Handoffs;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.threat.ThreatEngine;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Reading;
import dev.spandrel.formats.StudyFiles;
import dev.spandrel.formats.tntp.TntpFile;
import dev.spandrel.formats.tntp.TntpNetwork;
import dev.spandrel.formats.tntp.TntpNodes;
import dev.spandrel.formats.tntp.TntpTrips;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Read a study or a data file; print what was understood, and every problem.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A study, or a TNTP network, node file or trip table.")
    Path file;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    record Report(
            boolean valid,
            Map<String, Integer> counts,
            List<String> notes,
            List<String> warnings,
            List<Fault> faults) {}

    @Override
    public Integer call() {
        Reading reading = new Reading();
        Map<String, Integer> counts = new LinkedHashMap<>();
        List<Fault> faults = List.of();
        try {
            Study study = read(reading);
            counts = counts(study);
            Brief brief =
                    new Brief(List.of(new Variant(List.of(), study)), Instant.now(), Handoffs.NONE, Progress.NONE);
            reading.warnings().addAll(new ThreatEngine().assess(brief).warnings());
        } catch (InvalidInputException e) {
            faults = e.faults();
        }
        if (json) {
            terminal.printJson(new Report(faults.isEmpty(), counts, reading.notes(), reading.warnings(), faults));
        } else {
            reading.notes().forEach(note -> terminal.out().println(Terminal.plain(note)));
            counts.forEach((what, count) -> terminal.out().println(what + ": " + count));
            terminal.warn(reading.warnings());
            faults.forEach(fault -> terminal.err().println(Terminal.plain(fault.describe())));
            terminal.out()
                    .println(
                            faults.isEmpty()
                                    ? "No faults."
                                    : faults.size() == 1 ? "1 fault." : faults.size() + " faults.");
        }
        return faults.isEmpty() ? 0 : Spandrel.BAD_INPUT;
    }

    private Study read(Reading reading) {
        FileSource.Content content = FileSource.content(file);
        String text = content.text();
        TntpFile.Kind kind = TntpFile.recognise(text).orElse(null);
        if (kind == null) {
            return StudyFiles.read(content, FileSource.beside(file), reading);
        }
        ObjectNode document = Json.object();
        switch (kind) {
            case NETWORK -> document.set("network", TntpNetwork.read(content.name(), text, 1, reading));
            case NODES -> document.putObject("network").set("nodes", TntpNodes.read(content.name(), text, reading));
            // Without its network, a trip table's nodes cannot be checked.
            case TRIPS -> TntpTrips.read(content.name(), text, reading);
        }
        return Studies.read(document, reading.faults());
    }

    private static Map<String, Integer> counts(Study study) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("nodes", study.nodeIds().size());
        counts.put("links", study.network().links().size());
        counts.put("closedLinks", (int)
                study.network().links().stream().filter(Link::closed).count());
        counts.put("journeys", study.journeys().size());
        counts.put("demandRows", study.demand().rows().size());
        counts.put("assets", study.assets().size());
        counts.put("structures", study.structures().size());
        counts.put("limitStates", study.limitStates().size());
        counts.put("threats", study.threats().size());
        counts.put("policies", study.policies().size());
        counts.put("measures", study.measures().size());
        counts.values().removeIf(count -> count == 0);
        return counts;
    }
}
