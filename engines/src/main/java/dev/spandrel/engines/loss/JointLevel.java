package dev.spandrel.engines.loss;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.probability.Histogram;
import dev.spandrel.engines.probability.Mixture;
import dev.spandrel.engines.probability.Resolution;
import dev.spandrel.engines.probability.Streams;
import dev.spandrel.engines.scenario.Scenario;
import dev.spandrel.engines.together.Batches;
import dev.spandrel.engines.together.EventList;
import dev.spandrel.engines.together.EventList.Event;
import dev.spandrel.engines.together.Site;
import dev.spandrel.engines.together.Strike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The losses of one event, at one level, of a threat that strikes its assets together. */
final class JointLevel {
    /** Each event of a complete list is drawn once a batch, and so many more draws are shared out by their chances. */
    private static final int REPEATS = 256;

    private final Strike strike;
    private final EventList list;
    private final Study study;
    private final List<Scenario> scenarios;

    /** By site: what it loses if it stands, then if it collapses, its closures aside. */
    private final Own[][] owns;

    private final Resolution resolution;

    private record Own(Histogram law, Quantiles quantiles) {}

    private record Way(double chance, Outcome outcome) {}

    /**
     * A draw of an event's losses.
     *
     * @param weight its part in any expectation over events
     * @param total the draw's, unless it was calibrated
     * @param apart its total, had each site's closure been the only one
     */
    record Point(double weight, Event event, CostDraws.Draw draw, double total, double apart) {
        Point times(double factor) {
            return new Point(weight * factor, event, draw, total, apart);
        }
    }

    /** Takes the scenarios of the strike's sites. */
    JointLevel(Study study, Strike strike, EventList list, List<Scenario> scenarios) {
        this.strike = strike;
        this.list = list;
        this.study = study;
        this.scenarios = scenarios;
        List<List<Way>> ways = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            ways.add(ways(study, scenario, false));
            ways.add(ways(study, scenario, true));
        }
        resolution = Outcome.resolutionFor(
                ways.stream().flatMap(List::stream).map(Way::outcome).toList());
        Map<List<Way>, Own> known = new HashMap<>();
        owns = new Own[scenarios.size()][2];
        for (int i = 0; i < ways.size(); i++) {
            owns[i / 2][i % 2] = known.computeIfAbsent(ways.get(i), this::own);
        }
    }

    private static List<Way> ways(Study study, Scenario scenario, boolean collapsed) {
        List<Ending> endings = Ending.of(scenario).stream()
                .filter(ending -> ending.collapsed() == collapsed)
                .toList();
        double chance = endings.stream().mapToDouble(Ending::chance).sum();
        return endings.stream()
                .map(ending -> new Way(
                        ending.chance() / chance,
                        Outcome.own(scenario, ending, study.settings().valueOfLife())))
                .toList();
    }

    private Own own(List<Way> ways) {
        Mixture mixture = new Mixture();
        for (Way way : ways) {
            mixture.add(
                    way.chance(),
                    way.outcome().uncertainPart(resolution),
                    way.outcome().fixed());
        }
        Histogram law = mixture.histogram(resolution);
        return new Own(law, new Quantiles(law));
    }

    /** The law of an event's loss, or null if only a sample can give it. */
    @Nullable
    Histogram exactLaw() {
        if (!strike.disrupts()) {
            return sumOfSites();
        }
        if (!list.complete()) {
            return null;
        }
        Map<List<Own>, Histogram> sums = new HashMap<>(Map.of(List.of(), Histogram.ZERO));
        Resolution fineness = Outcome.resolutionFor(list.events().size());
        Mixture mixture = new Mixture();
        for (Event event : list.events()) {
            List<Own> damaged = IntStream.range(0, event.sites().length)
                    .mapToObj(i -> own(event, i))
                    .toList();
            mixture.add(event.weight(), sum(damaged, sums, fineness), event.disruption());
        }
        return mixture.histogram(Resolution.FINE);
    }

    /** Closures are all that ties the sites' losses to each other. */
    private Histogram sumOfSites() {
        Resolution fineness = owns.length <= 8 ? Resolution.FINE : Resolution.MEDIUM;
        List<Histogram> laws = new ArrayList<>();
        for (int i = 0; i < owns.length; i++) {
            Site site = strike.sites().get(i);
            laws.add(new Mixture()
                    .add(site.chance() * (1 - site.collapse()), owns[i][0].law(), 0)
                    .add(site.chance() * site.collapse(), owns[i][1].law(), 0)
                    .histogram(fineness));
        }
        return Histogram.sum(laws, fineness);
    }

    /** The law of what an event would lose if the costs of its sites' closures added up. */
    Histogram lawApart() {
        List<Histogram> laws = new ArrayList<>();
        Resolution fineness = resolution == Resolution.FINE ? Resolution.MEDIUM : resolution;
        for (int i = 0; i < owns.length; i++) {
            Scenario scenario = scenarios.get(i);
            Mixture mixture = new Mixture();
            for (Ending ending : Ending.of(scenario)) {
                Outcome outcome = Outcome.own(scenario, ending, study.settings().valueOfLife())
                        .withClosedDays(scenario, ending);
                mixture.add(
                        strike.sites().get(i).chance() * ending.chance(),
                        outcome.uncertainPart(fineness),
                        outcome.fixed());
            }
            laws.add(mixture.histogram(fineness));
        }
        return Histogram.sum(laws, Resolution.MEDIUM);
    }

    private static Histogram sum(List<Own> damaged, Map<List<Own>, Histogram> sums, Resolution resolution) {
        Histogram sum = sums.get(damaged);
        if (sum == null) {
            int last = damaged.size() - 1;
            sum = sum(damaged.subList(0, last), sums, resolution)
                    .plus(damaged.get(last).law(), resolution);
            sums.put(damaged, sum);
        }
        return sum;
    }

    private Own own(Event event, int i) {
        return owns[event.sites()[i]][event.collapsed()[i] ? 1 : 0];
    }

    /** One batch of the sample. Its weights sum to its part of the chance of any damage, which is known. */
    List<Point> points(int batch) {
        SplittableRandom random = Streams.keyed(strike.seed(), "costs", strike.threat(), strike.level(), "" + batch);
        double chance = strike.chanceOfDamage();
        List<Point> points = new ArrayList<>();
        double sum = 0;
        for (Event event : list.events()) {
            if (list.complete() || event.batch() == batch) {
                Quantiles[] laws = new Quantiles[event.sites().length];
                Arrays.setAll(laws, i -> own(event, i).quantiles());
                CostDraws draws = new CostDraws(laws, event.shares());
                double added = event.disruption() - event.apart();
                int repeats =
                        list.complete() && draws.areUncertain() ? 1 + (int) (REPEATS * event.weight() / chance) : 1;
                for (int k = 0; k < repeats; k++) {
                    for (CostDraws.Draw draw : draws.draw(random)) {
                        double weight = event.weight() * draw.weight() / repeats;
                        points.add(new Point(weight, event, draw, draw.total(), Math.max(0, draw.total() - added)));
                        sum += weight;
                    }
                }
            }
        }
        double factor = sum > 0 ? chance / Batches.COUNT / sum : 0;
        points.replaceAll(point -> point.times(factor));
        return points;
    }
}
