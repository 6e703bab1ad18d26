package dev.spandrel.engines.consequence;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.ConsequenceTables.LinkDetour;
import dev.spandrel.contracts.results.ConsequenceTables.Risk;
import dev.spandrel.contracts.results.HazardTables;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Table;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.results.TrafficTables.Basis;
import dev.spandrel.contracts.study.Horizon;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Policy;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.consequence.internal.loss.AnnualLoss;
import dev.spandrel.engines.consequence.internal.together.EventJourneys;
import dev.spandrel.engines.consequence.internal.together.JointEvents;
import dev.spandrel.engines.handoff.Disruption;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.Fragility;
import dev.spandrel.engines.handoff.internal.ReducedDisruption;
import dev.spandrel.engines.shared.internal.network.Closures;
import dev.spandrel.engines.shared.internal.pricing.ClosurePrices;
import dev.spandrel.engines.shared.internal.pricing.GeneratedTrips;
import dev.spandrel.engines.shared.internal.pricing.Priced;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.ClosedDays;
import dev.spandrel.engines.shared.internal.scenario.PossibleLosses;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import dev.spandrel.engines.shared.internal.scenario.ScenarioKeys;
import dev.spandrel.engines.shared.internal.scenario.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what damage costs: the closures that follow it, the journeys that they cut, and the expected losses. */
public final class ConsequenceEngine implements Engine {
    private final JointEvents jointEvents = new JointEvents();
    private final EventJourneys eventJourneys = new EventJourneys();
    private final AnnualLoss annualLoss = new AnnualLoss();
    private final Memo<Disruption, Disruption> disruptions = Memo.ofSize(512);
    private final Memo<double[], double[]> strandedTrips = Memo.byIdentity(256);

    private final Memo<List<String>, Tables> latest = Memo.ofSize(256);
    private final ScenarioKeys keys = new ScenarioKeys();
    private final Memo<List<Object>, EventLosses> eventLosses = Memo.ofSize(4);
    private final Memo<List<Object>, TrafficReport> trafficReports = Memo.ofSize(32);

    @Override
    public Stage stage() {
        return Stage.CONSEQUENCE;
    }

    @Override
    public Findings assess(Brief given) {
        Brief brief = GeneratedTrips.in(given);
        Study study = brief.study();
        Variant baseline = brief.baseline();
        Progress progress = brief.progress();
        ClosurePrices closures = ClosurePrices.of(study);
        UnaryOperator<Basis> shown = basis -> GeneratedTrips.shown(given.study(), basis);
        if (closures.awaitsEquilibria()) {
            progress.today(TrafficReport.early(study, shown, progress));
        }
        List<ThreatReach> reaches = reaches(brief, baseline);
        Disruption disruption = disruption(brief, baseline, reaches);
        Map<String, Disruption> handoffs = new LinkedHashMap<>();
        for (Variant variant : brief.variants()) {
            handoffs.put(
                    variant.name(),
                    variant.equals(baseline) ? disruption : disruption(brief, variant, reaches(brief, variant)));
        }
        ClosedDays days = closedDays(brief, baseline);
        EventLosses perEvent = eventLosses(brief, baseline, disruption, days);
        List<Scenario> scenarios = perEvent.scenarios();
        RiskTables risk = new RiskTables(study, perEvent);
        Tables tables = new Tables().put(ConsequenceTables.LINKS, links(study, progress));
        put(study, tables, ConsequenceTables.CONNECTIVITY, ConnectivityTable.of(study, reaches, progress));
        Priced[] alone = prices(brief, baseline, null).prices();

        put(study, tables, ConsequenceTables.ASSET_RISK, risk.assetRisk(alone, shown, reaches));
        TrafficReport traffic = trafficReports.get(
                List.<Object>of(alone, shown.apply(closures.basis())),
                () -> new TrafficReport(study, alone, shown, progress));
        tables.putAll(traffic.tables());
        Risk today = risk.risk(closures.today(progress), error(reaches));
        put(study, tables, ConsequenceTables.RISK, List.of(brief.hasTemporary() ? withStanding(today, brief) : today));
        put(study, tables, ConsequenceTables.OTHER_COSTS, risk.otherCosts());
        put(study, tables, HazardTables.HAZARD_LOSSES, HazardLosses.of(study, reaches, scenarios));
        put(
                study,
                tables,
                HazardTables.EVENT_JOURNEYS,
                brief.exposure(baseline).events().stream()
                        .flatMap(event -> eventJourneys.of(study, event, closures, progress).stream())
                        .toList());
        Findings losses = annualLoss.assess(brief, scenarios, closures);
        List<String> warnings = NetworkWarnings.of(brief);
        warnings.addAll(traffic.warnings());
        warnings.addAll(traffic.ofEstimates(tables.get(ConsequenceTables.ASSET_RISK)));
        warnings.addAll(TrafficReport.warnings(study, reaches));
        warnings.addAll(risk.warnings());
        warnings.addAll(PossibleLosses.warnings(study));
        warnings.addAll(days.warnings(study));
        warnings.addAll(losses.warnings());
        return new Findings(tables.putAll(losses.tables()), warnings, handoffs);
    }

    private Risk withStanding(Risk today, Brief brief) {
        Variant standing = brief.within(Horizon.STANDING).baseline();
        List<ThreatReach> reaches = reaches(brief, standing);
        RiskTables risk = new RiskTables(
                standing.study(),
                eventLosses(brief, standing, disruption(brief, standing, reaches), closedDays(brief, standing)));
        return risk.asStandingOf(today, error(reaches));
    }

    private ClosedDays closedDays(Brief brief, Variant variant) {
        return keys.closedDays(variant.study(), brief.exposure(variant), brief.fragility(variant));
    }

    private EventLosses eventLosses(Brief brief, Variant variant, Disruption disruption, ClosedDays days) {
        Study study = variant.study();
        Exposure exposure = brief.exposure(variant);
        Fragility fragility = brief.fragility(variant);
        return eventLosses.get(
                ScenarioKeys.of(study, exposure, fragility, disruption, days),
                () -> EventLosses.of(
                        Scenarios.of(study, exposure, fragility, disruption, days),
                        study.settings().valueOfLife()));
    }

    private List<ThreatReach> reaches(Brief brief, Variant variant) {
        Study study = variant.study();
        Map<String, Threat> threats = study.threats().stream().collect(Collectors.toMap(Threat::id, threat -> threat));
        ClosurePrices closures = ClosurePrices.of(study);
        // The joint events ask for single assets' closures too, which are far cheaper priced at once.
        closures.prepare(policiesInForce(brief, variant), brief.progress());
        List<ThreatReach> reaches = new ArrayList<>();
        Fragility fragility = brief.fragility(variant);
        ClosedDays days = null;
        for (Exposure.Reach reach : brief.exposure(variant).reaches()) {
            Threat threat = Objects.requireNonNull(threats.get(reach.threat()));
            if (threat.together()) {
                days = days != null ? days : closedDays(brief, variant);
                reaches.add(new ThreatReach(
                        threat,
                        reach,
                        jointEvents.effects(study, threat, reach, fragility, days, closures, brief.progress()),
                        jointEvents.reduced(study, threat, reach, fragility, days, closures, brief.progress())));
            } else {
                reaches.add(new ThreatReach(threat, reach, null, Map.of()));
            }
        }
        return reaches;
    }

    /** For the variant's valid threats, and for overloads. At equilibrium, for any threat that may come. */
    private static List<Policy> policiesInForce(Brief brief, Variant variant) {
        Study study = variant.study();
        if (ClosurePrices.of(study).basis() == Basis.EQUILIBRIUM) {
            return study.policies().stream().filter(Policy::active).toList();
        }
        Set<String> valid = brief.exposure(variant).reaches().stream()
                .map(Exposure.Reach::threat)
                .collect(Collectors.toSet());
        return Stream.concat(
                        study.threats().stream()
                                .filter(threat -> valid.contains(threat.id()))
                                .map(Threat::methodOrId),
                        study.structures().isEmpty() ? Stream.empty() : Stream.of(Threat.OVERLOAD))
                .map(study::policyInForce)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private Disruption disruption(Brief brief, Variant variant, List<ThreatReach> reaches) {
        Study study = variant.study();
        Map<String, Map<String, double[]>> together = new TreeMap<>();
        Map<String, Map<String, ReducedDisruption>> reduced = new TreeMap<>();
        for (ThreatReach reached : reaches) {
            if (reached.joint() != null) {
                together.put(reached.threat().id(), reached.joint().shares());
            }
            if (!reached.reduced().isEmpty()) {
                reduced.put(reached.threat().id(), reached.reduced());
            }
        }
        ClosurePrices.OfAssets priced = prices(brief, variant, null);
        double[] alone = priced.daily();
        double[] stranded = strandedTrips.get(
                alone,
                () -> Arrays.stream(priced.prices())
                        .mapToDouble(Priced::strandedTrips)
                        .toArray());
        Map<String, double[]> underPolicy = new TreeMap<>();
        for (Policy policy : policiesInForce(brief, variant)) {
            underPolicy.put(policy.id(), prices(brief, variant, policy).daily());
        }
        Disruption disruption = new Disruption(
                alone,
                underPolicy,
                together,
                ClosurePrices.of(brief.within(variant.horizon()).study()).savingBy(study, brief.progress()),
                reduced,
                stranded);
        // Its arrays are cached, and compare by identity.
        return disruptions.get(disruption, () -> disruption);
    }

    private static ClosurePrices.OfAssets prices(Brief brief, Variant variant, @Nullable Policy policy) {
        return ClosurePrices.of(variant.study())
                .ofAssets(policy, brief.within(variant.horizon()).study(), brief.progress());
    }

    /** The standard error of the yearly disruption. Each threat's events are sampled from a stream of their own. */
    private static double error(List<ThreatReach> reaches) {
        double variance = 0;
        for (ThreatReach reached : reaches) {
            if (reached.joint() != null) {
                double error = Expected.times(
                        Expected.amount(reached.threat().frequency()),
                        reached.joint().sharesError());
                variance += error * error;
            }
        }
        return Math.sqrt(variance);
    }

    private record LinkDetours(List<LinkDetour> rows) {}

    private List<LinkDetour> links(Study study, Progress progress) {
        return Closures.derive(study, LinkDetours.class, LinkDetours.class, () -> {
                    List<Link> links = study.network().links();
                    double[] minutes = Closures.of(study).detourMinutes(progress);
                    return new LinkDetours(IntStream.range(0, minutes.length)
                            .mapToObj(link -> new LinkDetour(links.get(link).id(), minutes[link]))
                            .toList());
                })
                .rows();
    }

    /** Hands over the list of the study's last assessment again if its rows are the same, so that it is stored once. */
    private <R> void put(Study study, Tables tables, Table<R> table, List<R> rows) {
        List<String> key = List.of(study.name(), table.name());
        Tables before = latest.find(key);
        List<R> kept = before != null && before.get(table).equals(rows) ? before.get(table) : rows;
        latest.put(key, new Tables().put(table, kept));
        tables.put(table, kept);
    }
}
