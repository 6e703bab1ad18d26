package dev.spandrel.engines.loss;

import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.network.ClosureCosts;
import dev.spandrel.engines.probability.Histogram;
import dev.spandrel.engines.probability.Mixture;
import dev.spandrel.engines.probability.Resolution;
import dev.spandrel.engines.scenario.Scenario;
import dev.spandrel.engines.together.Batches;
import dev.spandrel.engines.together.EventList;
import dev.spandrel.engines.together.Strike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The losses of a threat whose events each reach all its assets at once. */
final class JointLosses {
    /** How many sites are told apart by the sizes of each resolution. */
    private static final int FINE_SITES = 16;

    private static final int MEDIUM_SITES = 1000;

    private final List<Level> levels = new ArrayList<>();

    /**
     * One level.
     *
     * @param batches its sample, which says whose the losses are even where their law is exact
     */
    private record Level(double share, @Nullable Histogram exact, List<List<JointLevel.Point>> batches) {}

    private JointLosses() {}

    static Source source(Brief brief, Threat threat, List<Scenario> scenarios, ClosureCosts costs) {
        Study study = brief.study();
        Exposure.Reach reach = brief.exposure(brief.baseline()).reaches().stream()
                .filter(each -> each.threat().equals(threat.id()))
                .findFirst()
                .orElseThrow();
        int[] sites = IntStream.range(0, reach.assets().length)
                .filter(i -> reach.chance(i) > 0)
                .toArray();
        JointLosses losses = new JointLosses();
        for (Threat.Level level : threat.levels()) {
            if (level.share() > 0 && sites.length > 0) {
                List<Scenario> ofLevel = scenarios.stream()
                        .filter(scenario -> scenario.level().equals(level.id()))
                        .toList();
                Strike strike = Strike.of(study, threat, level, reach, brief.fragility(brief.baseline()));
                JointLevel joint = new JointLevel(
                        study,
                        strike,
                        EventList.of(strike, costs, brief.progress()),
                        Arrays.stream(sites).mapToObj(ofLevel::get).toList());
                List<List<JointLevel.Point>> batches = IntStream.range(0, Batches.COUNT)
                        .parallel()
                        .mapToObj(joint::points)
                        .toList();
                losses.levels.add(new Level(level.share(), joint.exactLaw(), batches));
            }
        }
        return losses.source(Arrays.stream(sites).map(i -> reach.assets()[i]).toArray());
    }

    private Source source(int[] assets) {
        // By level, then batch.
        List<List<Histogram>> laws = levels.stream()
                .map(level -> level.exact() == null
                        ? level.batches().stream().map(JointLosses::law).toList()
                        : List.<Histogram>of())
                .toList();
        Histogram events = mixed(laws, 0);
        List<Histogram> halves = levels.stream().allMatch(level -> level.exact() != null)
                ? List.of()
                : IntStream.range(1, Batches.COUNT)
                        .mapToObj(half -> mixed(laws, half))
                        .toList();
        Histogram sizes = assets.length <= FINE_SITES
                ? events
                : events.at(assets.length <= MEDIUM_SITES ? Resolution.MEDIUM : Resolution.COARSE);
        Attribution attribution = new Attribution(sizes, Batches.COUNT, assets.length);
        for (int site = 0; site < assets.length; site++) {
            attribution.assign(assets[site], site, 1);
        }
        if (events.size() > 0) {
            IntStream.range(0, Batches.COUNT).parallel().forEach(batch -> attribute(attribution, batch));
        }
        return new Source(events, halves, attribution);
    }

    private static Histogram law(List<JointLevel.Point> points) {
        Mixture mixture = new Mixture();
        points.forEach(point -> mixture.add(point.weight(), Histogram.ZERO, point.draw().total()));
        return mixture.histogram(Resolution.FINE);
    }

    private Histogram mixed(List<List<Histogram>> laws, int half) {
        Mixture mixture = new Mixture();
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            if (level.exact() != null) {
                mixture.add(level.share(), level.exact(), 0);
            }
            for (int batch = 0; batch < laws.get(i).size(); batch++) {
                if (Batches.inHalf(batch, half)) {
                    mixture.add(level.share() * (half == 0 ? 1 : 2), laws.get(i).get(batch), 0);
                }
            }
        }
        return mixture.histogram(Resolution.FINE);
    }

    private void attribute(Attribution attribution, int batch) {
        for (Level level : levels) {
            for (JointLevel.Point point : level.batches().get(batch)) {
                CostDraws.Draw draw = point.draw();
                Attribution.Place place = attribution.placeOf(draw.total());
                double weight = level.share() * point.weight();
                for (int i = 0; i < point.sites().length; i++) {
                    double loss = draw.losses()[i] + (i == draw.changed() ? draw.extra() : 0);
                    attribution.add(batch, point.sites()[i], place, weight * Math.max(0, loss));
                }
            }
        }
    }
}
