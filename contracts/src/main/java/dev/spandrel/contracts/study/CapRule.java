package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.util.List;
import java.util.Locale;

/**
 * Gives CAP alerts a meaning: while one that matches is in force, the threat is so many times as frequent in its area.
 * An empty list matches anything, and letter case never matters.
 *
 * @param events words of which the alert's event must contain one
 * @param categories CAP's own words, such as {@code Met}
 * @param severities CAP's own words, such as {@code Severe}
 * @param certainties CAP's own words, such as {@code Likely}
 * @param geocodes the codes of the study's region. An alert that draws no area counts if it has one of them, and then
 *     for all the threat's assets
 * @param minRadiusMetres the least radius of an alert's circle; an earthquake is often a circle of radius 0
 * @param threat the threat that it raises
 * @param factor on that threat's frequency, 1 or more. Where several alerts or rules cover an asset, the largest holds
 * @param maxDays how long an alert lasts that gives no end
 */
public record CapRule(
        String id,
        List<String> events,
        List<String> categories,
        List<String> severities,
        List<String> certainties,
        List<String> geocodes,
        @Default("0") double minRadiusMetres,
        @Names(Names.Kind.THREAT) String threat,
        double factor,

        @Default("" + CapRule.USUAL_MAX_DAYS) @Bounded(Bounds.POSITIVE)
        double maxDays)
        implements Identified, Checked {

    static final int USUAL_MAX_DAYS = 7;

    private static final List<String> CATEGORIES =
            List.of("Geo Met Safety Security Rescue Fire Health Env Transport Infra CBRNE Other".split(" ", -1));
    private static final List<String> SEVERITIES = List.of("Extreme", "Severe", "Moderate", "Minor", "Unknown");
    private static final List<String> CERTAINTIES = List.of("Observed", "Likely", "Possible", "Unlikely", "Unknown");

    /** With the default {@code maxDays}. */
    public CapRule(
            String id,
            List<String> events,
            List<String> categories,
            List<String> severities,
            List<String> certainties,
            List<String> geocodes,
            double minRadiusMetres,
            String threat,
            double factor) {
        this(
                id,
                events,
                categories,
                severities,
                certainties,
                geocodes,
                minRadiusMetres,
                threat,
                factor,
                USUAL_MAX_DAYS);
    }

    /** When one of an alert's infos is in force under this rule. */
    public Timed period(CapAlert alert, CapAlert.Info info) {
        return info.lastingAtMost(maxDays, alert.sent());
    }

    public boolean matches(CapAlert.Info info) {
        String event = info.event().toLowerCase(Locale.ROOT);
        return (events.isEmpty() || events.stream().anyMatch(word -> event.contains(word.toLowerCase(Locale.ROOT))))
                && (categories.isEmpty() || share(categories, info.categories()))
                && (severities.isEmpty() || share(severities, List.of(info.severity())))
                && (certainties.isEmpty() || share(certainties, List.of(info.certainty())));
    }

    /** Whether one of the alert's geocodes is the study's region. */
    public boolean knowsRegion(CapAlert.Info info) {
        return share(geocodes, info.geocodes());
    }

    /** The threat that stands for the events which this rule adds to a {@code together} threat. */
    public String addedThreat() {
        return threat + "@" + id;
    }

    private static boolean share(List<String> some, List<String> others) {
        return some.stream().anyMatch(word -> others.stream().anyMatch(word::equalsIgnoreCase));
    }

    @Override
    public void check(Objections objections) {
        if (factor < 1) {
            objections.add("factor", "must be 1 or more: an alert never makes a threat rarer");
        }
        checkWords("categories", categories, CATEGORIES, objections);
        checkWords("severities", severities, SEVERITIES, objections);
        checkWords("certainties", certainties, CERTAINTIES, objections);
    }

    private static void checkWords(String field, List<String> given, List<String> known, Objections objections) {
        for (String word : given) {
            if (!share(List.of(word), known)) {
                objections.add(
                        field,
                        "CAP has " + String.join(", ", known) + ", not " + word + Faults.suggestion(word, known));
            }
        }
    }
}
