package dev.spandrel.engines.structural;

import dev.spandrel.contracts.results.MonitoringTables;
import dev.spandrel.contracts.results.MonitoringTables.ConditionRow;
import dev.spandrel.contracts.results.MonitoringTables.OutlookYear;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Structure;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.StrengthCurve;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.AssetDamage;
import dev.spandrel.engines.shared.internal.scenario.DamageState;
import dev.spandrel.engines.shared.internal.sources.Withheld;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The {@code condition} and {@code outlook} tables. A target is judged as acceptance judges it, by the collapse rate. */
final class ConditionReport {
    private static final double ROUNDING = 1e-12;

    private final Study study;
    private final Withheld withheld;
    private final Map<Integer, List<MemberLossRate>> lossRates = new HashMap<>();

    /** Collapse rates that come from fragility curves, which do not age. */
    private final Map<Integer, Double> fromMaps = new HashMap<>();

    private final List<ConditionRow> conditions = new ArrayList<>();
    private final List<OutlookYear> outlook = new ArrayList<>();

    /** How often a threat takes so many of an asset's members. */
    private record MemberLossRate(double rate, int lost, double informed) {}

    ConditionReport(Study study, Exposure exposure, List<AgeingAssets.Entry> entries, Withheld withheld) {
        this.study = study;
        this.withheld = withheld;
        entries.forEach(entry -> lossRates.put(entry.position(), new ArrayList<>()));
        Map<String, Threat> threats = study.threats().stream().collect(Collectors.toMap(Threat::id, threat -> threat));
        exposure.reaches().forEach(reach -> addRates(Objects.requireNonNull(threats.get(reach.threat())), reach));
        entries.forEach(this::addRows);
    }

    Tables tables() {
        return new Tables().put(MonitoringTables.CONDITION, conditions).put(MonitoringTables.OUTLOOK, outlook);
    }

    private void addRates(Threat threat, Exposure.Reach reach) {
        if (!threat.maps().isEmpty()) {
            double[] chances =
                    AssetDamage.overLevels(study, threat, reach, damage -> damage.expected(DamageState::collapse));
            for (int i = 0; i < chances.length; i++) {
                fromMaps.merge(reach.assets()[i], Expected.amount(threat.frequency()) * chances[i], Double::sum);
            }
            return;
        }
        for (int i = 0; i < reach.assets().length; i++) {
            List<MemberLossRate> own = lossRates.get(reach.assets()[i]);
            double rate = Expected.times(Expected.amount(threat.frequency()), reach.chance(i));
            if (own != null) {
                threat.levels()
                        .forEach(level -> own.add(new MemberLossRate(
                                Expected.times(rate, level.share()), level.membersLost(), threat.informed())));
            }
        }
    }

    private double collapseRate(AgeingAssets.Entry entry, double[] figures) {
        StrengthCurve curve = entry.forecast().curve();
        double rate = curve.loadRate() * figures[StrengthCurve.FAILURE] + fromMaps.getOrDefault(entry.position(), 0.0);
        for (MemberLossRate lossRate : lossRates.getOrDefault(entry.position(), List.of())) {
            int at = curve.afterLoss(lossRate.lost);
            rate += Expected.times(
                    lossRate.rate, lossRate.informed * figures[at] + (1 - lossRate.informed) * figures[at + 1]);
        }
        return rate;
    }

    private void addRows(AgeingAssets.Entry entry) {
        Asset asset = study.assets().get(entry.position());
        double target = study.settings().targetCollapseRate().of(asset.failureMode());
        List<AgeingAssets.Year> years = entry.forecast().years();
        Withheld.Waits waits = withheld.of(entry.position());
        Integer missedIn = null;
        for (int year = 0; year < years.size(); year++) {
            AgeingAssets.Year then = years.get(year);
            double failure = then.figures()[StrengthCurve.FAILURE];
            double rate = collapseRate(entry, then.figures());
            if (missedIn == null && !waits.target() && !(rate <= target * (1 + ROUNDING))) {
                missedIn = year;
            }
            outlook.add(new OutlookYear(
                    asset.id(),
                    year,
                    then.strength(),
                    then.low(),
                    then.high(),
                    failure,
                    then.failureLow(),
                    then.failureHigh(),
                    StructureReport.index(failure),
                    rate,
                    target));
        }
        AgeingAssets.Year today = years.get(0);
        double[] figures = today.figures();
        Structure.Consequences costs = entry.structure().consequences();
        int members = entry.structure().members().stream()
                .mapToInt(Structure.Member::count)
                .sum();
        double failure = figures[StrengthCurve.FAILURE];
        double direct = costs.member() * members * figures[StrengthCurve.DAMAGED_MEMBERS];
        double indirect = costs.system() * failure + costs.local() * members * figures[StrengthCurve.FAILED_MEMBERS];
        conditions.add(new ConditionRow(
                asset.id(),
                today.strength(),
                today.sd(),
                figures[StrengthCurve.DAMAGE],
                failure,
                StructureReport.index(failure),
                direct / (direct + indirect),
                missedIn,
                entry.inspected().results().size(),
                entry.measuredDays(),
                waits.target(),
                waits.ofTarget()));
    }
}
