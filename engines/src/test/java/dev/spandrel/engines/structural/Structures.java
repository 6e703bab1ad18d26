package dev.spandrel.engines.structural;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.Structure;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Structures for tests, written as JSON with bare words. */
final class Structures {
    private Structures() {}

    static String json(String bare) {
        return bare.replaceAll("(?<![\\w.])([a-zA-Z][\\w-]*)", "\"$1\"");
    }

    static Study study(String sections) {
        return Studies.read(Json.parse(json("{format: 1, " + sections + "}")), new Faults());
    }

    static Structure of(String fields) {
        return study("structures: [{id: s, " + fields + "}]").structures().get(0);
    }

    /** Up to three small groups of any kind, under a load of about {@code utilisation} times their strength. */
    static String random(long seed, double utilisation) {
        SplittableRandom random = new SplittableRandom(seed);
        StringJoiner members = new StringJoiner(", ");
        int inService = 0;
        for (int group = random.nextInt(3); group >= 0; group--) {
            int count = 2 + random.nextInt(4);
            int lost = random.nextInt(5) == 0 ? 1 : 0;
            inService += count - lost;
            members.add(format(
                    "{id: g%d, count: %d, lost: %d, strengthFactor: %s, behaviour: %s, resistance: %s}",
                    group,
                    count,
                    lost,
                    random.nextInt(4) == 0 ? "0.8" : "1",
                    random.nextBoolean() ? "brittle" : "ductile",
                    uncertain(random, random.nextDouble(1.5, 2.5))));
        }
        double load = 2 * inService * utilisation;
        String rule = switch (random.nextInt(5)) {
            case 0 -> format("redistribution: none, needs: %d, ", 1 + random.nextInt(inService));
            case 1 -> format("redistribution: {step: 0.1}, needs: %d, ", 1 + random.nextInt(inService));
            default -> "";
        };
        return format(
                "load: %s, correlation: %s, %sconsequences: {local: %d}, members: [%s]",
                random.nextInt(3) == 0 ? format("%.3f", load) : uncertain(random, load),
                new double[] {0, 0, 0, 0, 0.3, 0.8, 1}[random.nextInt(7)],
                rule,
                random.nextInt(3) == 0 ? 5 : 0,
                members);
    }

    private static String uncertain(SplittableRandom random, double mean) {
        double cov = random.nextDouble(0.05, 0.35);
        int kind = random.nextInt(12);
        return switch (kind) {
            case 0 -> format("%.3f", mean);
            case 1 -> format("{dist: uniform, min: %.3f, max: %.3f}", mean * (1 - 2 * cov), mean * (1 + 2 * cov));
            case 2 -> format("{dist: triangular, min: %.3f, mode: %.3f, max: %.3f}", mean / 2, mean, mean * 1.4);
            case 3 -> format("{dist: pareto, min: %.3f, shape: 6}", mean * 0.8);
            default ->
                format(
                        "{dist: %s, mean: %.3f, cov: %.3f}",
                        new String[] {"normal", "lognormal", "weibull", "gumbel"}[kind % 4], mean, cov);
        };
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
