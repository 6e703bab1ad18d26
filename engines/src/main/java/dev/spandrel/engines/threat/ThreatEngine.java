package dev.spandrel.engines.threat;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.results.HazardTables;
import dev.spandrel.contracts.results.HazardTables.AssetHazard;
import dev.spandrel.contracts.results.MonitoringTables;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.results.ThreatTables;
import dev.spandrel.contracts.results.ThreatTables.AssetThreat;
import dev.spandrel.contracts.results.ThreatTables.LinkDamage;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.StudySize;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.Progress;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.internal.EventClosures;
import dev.spandrel.engines.shared.internal.network.Ids;
import dev.spandrel.engines.shared.internal.network.Inventory;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.threat.internal.hazard.Hazards;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns threats and assets into damage rates and link damage likelihoods. */
public final class ThreatEngine implements Engine {
    private final Memo<List<Object>, Targeting> targetings = Memo.ofSize(1024);
    private final Memo<List<Object>, List<Alerted>> alerteds = Memo.ofSize(1024);
    private final Memo<List<Object>, ThreatRows> threatRows = Memo.ofSize(1024);
    private final Hazards hazards = new Hazards();
    private final Memo<Exposure, Exposure> exposures = Memo.ofSize(256);
    private volatile @Nullable SensorReport latestSensors;

    @Override
    public Stage stage() {
        return Stage.THREAT;
    }

    @Override
    public Findings assess(Brief brief) {
        List<Hazards.Struck> events = brief.study().events().stream()
                .map(event -> hazards.of(brief.study(), event, brief.progress()))
                .toList();
        List<EventClosures> closures =
                events.stream().map(Hazards.Struck::closures).toList();
        Map<String, Exposure> handoffs = new LinkedHashMap<>();
        for (Variant variant : brief.variants()) {
            Exposure exposure =
                    new Exposure(reaches(variant.study(), brief), variant.isBaseline() ? closures : List.of());
            handoffs.put(variant.name(), exposures.get(exposure, () -> exposure));
        }
        Study study = brief.study();
        AlertFactors alerts = new AlertFactors(study, brief.at());
        List<AssetThreat> assetThreats = new ArrayList<>();
        List<LinkDamage> linkDamage = new ArrayList<>();
        List<AssetHazard> assetHazard = new ArrayList<>();
        List<String> warnings = missingFrequencies(study);
        for (Threat threat : study.listedThreats()) {
            if (!threat.validAt(brief.at())) {
                boolean early = threat.validFrom() != null && brief.at().isBefore(threat.validFrom());
                warnings.add("threat " + threat.id() + " is left out: "
                        + (early ? "it is valid from " + threat.validFrom() : "it ended at " + threat.validUntil()));
                continue;
            }
            Targeting targeting = targeting(study, threat);
            warnings.addAll(targeting.warnings());
            if (!threat.maps().isEmpty()) {
                Hazards.Report report = hazards.of(study, threat, targeting.reach(), brief.progress())
                        .report()
                        .get();
                assetHazard.addAll(report.rows());
                warnings.addAll(report.warnings());
            }
            if (Double.isInfinite(Expected.amount(threat.frequency()))) {
                warnings.add("threat " + threat.id() + ": its frequency has an infinite mean");
            }
            for (Alerted alerted : alerted(study, threat, alerts, brief.progress())) {
                ThreatRows.Rows rows = rows(study, alerted);
                assetThreats.addAll(rows.assets());
                linkDamage.addAll(rows.links());
            }
        }
        events.forEach(event -> warnings.addAll(event.warnings()));
        warnings.addAll(alerts.warnings());
        warnings.addAll(LooseLabels.in(study));
        Tables tables = new Tables()
                .put(ThreatTables.ASSET_THREATS, assetThreats)
                .put(ThreatTables.LINK_DAMAGE, linkDamage)
                .put(HazardTables.ASSET_HAZARD, assetHazard)
                .put(
                        HazardTables.EVENT_DAMAGE,
                        events.stream().flatMap(event -> event.rows().stream()).toList());
        SensorReport sensors = new SensorReport(brief.written(), latestSensors);
        latestSensors = sensors;
        tables.put(MonitoringTables.SENSORS, sensors.rows());
        warnings.addAll(sensors.warnings());
        warnings.addAll(SensorReport.idleLimits(study));
        return new Findings(tables, warnings, handoffs);
    }

    private static List<String> missingFrequencies(Study study) {
        List<String> ids = study.part(Section.THREATS)
                .json()
                .valueStream()
                .filter(threat ->
                        !threat.hasNonNull("frequency") && threat.path("maps").isEmpty())
                .map(threat -> threat.path("id").asText())
                .sorted()
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!ids.isEmpty()) {
            warnings.add("no frequency is given for " + Ids.some("threat", ids) + ", so once a year is assumed");
        }
        return warnings;
    }

    private List<Exposure.Reach> reaches(Study study, Brief brief) {
        refuseIfTooLarge(study);
        AlertFactors alerts = new AlertFactors(study, brief.at());
        return study.listedThreats().stream()
                .filter(threat -> threat.validAt(brief.at()))
                .flatMap(threat -> alerted(study, threat, alerts, brief.progress()).stream())
                .map(Alerted::raised)
                .sorted(Comparator.comparing(Exposure.Reach::threat))
                .toList();
    }

    /** Counts as it goes, so that a vast study is refused before it fills the heap. */
    private void refuseIfTooLarge(Study study) {
        long scenarios = 0;
        for (Threat threat : study.listedThreats()) {
            scenarios += (long) targeting(study, threat).reach().assets().length
                    * threat.levels().size();
            if (scenarios > StudySize.MOST_SCENARIOS) {
                throw new InvalidInputException(
                        new Fault(null, null, Section.THREATS.key(), null, StudySize.refusal(scenarios)));
            }
        }
    }

    private List<Alerted> alerted(Study study, Threat threat, AlertFactors alerts, Progress progress) {
        Exposure.Reach selected = targeting(study, threat).reach();
        Exposure.Reach reach = threat.maps().isEmpty()
                ? selected
                : hazards.of(study, threat, selected, progress).reach();
        List<AlertFactors.Raised> raised = alerts.of(threat);
        return alerteds.get(
                List.of(
                        reach,
                        raised,
                        threat.together(),
                        study.passedLimits().factors().getOrDefault(threat.id(), Map.of())),
                () -> SensorFactors.applied(study, threat, Alerted.of(reach, raised, threat.together())));
    }

    private Targeting targeting(Study study, Threat threat) {
        List<Object> key = List.of(
                study.assetsFingerprint(),
                study.settings().adjacentMetres(),
                threat.id(),
                threat.methodOrId(),
                Optional.ofNullable(threat.appliesTo()),
                threat.intent(),
                threat.capability(),
                threat.capabilityFor(),
                threat.history(),
                threat.escalation(),
                threat.together(),
                threat.adaptive());
        return targetings.get(key, () -> Targeting.of(threat, study.assets(), Inventory.of(study)));
    }

    private ThreatRows.Rows rows(Study study, Alerted alerted) {
        Threat threat = study.threats().stream()
                .filter(each -> each.id().equals(alerted.usual().threat()))
                .findFirst()
                .orElseThrow();
        List<Object> key = List.of(
                alerted,
                study.assetsFingerprint(),
                study.settings().adjacentMetres(),
                threat.methodOrId(),
                threat.levels());
        return threatRows
                .get(key, () -> new ThreatRows(study, threat, alerted))
                .at(Expected.amount(threat.frequency()));
    }
}
