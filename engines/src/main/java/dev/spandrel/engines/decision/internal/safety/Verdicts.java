package dev.spandrel.engines.decision.internal.safety;

import dev.spandrel.contracts.results.DecisionTables.Acceptance;
import dev.spandrel.contracts.results.DecisionTables.LifeSafety;
import dev.spandrel.contracts.results.DecisionTables.MeasureAcceptance;
import dev.spandrel.contracts.results.DecisionTables.MeasureSafety;
import dev.spandrel.contracts.results.DecisionTables.SocietalAcceptance;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.engines.decision.internal.effect.DecisionInputs;
import dev.spandrel.engines.decision.internal.effect.Effect;
import dev.spandrel.engines.decision.internal.effect.ExpectedLoss;
import dev.spandrel.engines.decision.internal.effect.Outcome;
import dev.spandrel.engines.shared.internal.sources.Withheld;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges each asset's life safety and collapse rate, today and under each measure. An undefined figure fails. The
 * criteria follow Stewart (2010), "Acceptable Risk Criteria for Infrastructure Protection".
 */
public final class Verdicts {
    /** A figure that equals its threshold on paper must not cross it by rounding. */
    static final double ROUNDING = 1e-12;
    /** Besides those whose verdicts change, a measure has rows for so many assets, by benefit. */
    private static final int MOST_UNCHANGED = 50;

    private final DecisionInputs decisionInputs;
    private final Settings settings;
    private final Withheld withheld;
    private final List<Acceptance> today = new ArrayList<>();
    private int unacceptable;
    private int missingTarget;

    /** The study under one measure, and the assets that matter most to it. */
    public record Judgement(MeasureSafety safety, List<MeasureAcceptance> assets) {}

    public Verdicts(DecisionInputs decisionInputs, Withheld withheld) {
        this.withheld = withheld;
        this.decisionInputs = decisionInputs;
        settings = decisionInputs.study().settings();
        for (Asset asset : decisionInputs.study().assets()) {
            ExpectedLoss figures = decisionInputs.byAsset().get(today.size());
            Withheld.Waits waits = withheld.of(today.size());
            Acceptance row = new Acceptance(
                    asset.id(),
                    lifeSafety(figures, waits),
                    !waits.target() && meetsTarget(asset, figures),
                    waits.target(),
                    waits.inputs());
            today.add(row);
            unacceptable += count(row.lifeSafety() == LifeSafety.UNACCEPTABLE);
            missingTarget += count(!row.meetsTarget() && !row.targetWithheld());
        }
    }

    public List<Acceptance> today() {
        return today;
    }

    public Judgement under(Outcome outcome, SocietalAcceptance societyBefore, SocietalAcceptance societyAfter) {
        List<MeasureAcceptance> rows = new ArrayList<>();
        int unacceptableAfter = unacceptable;
        int missingAfter = missingTarget;
        double notable = notableBenefit(outcome.savedByAsset());
        int unchanged = 0;
        for (int i = 0; i < outcome.savedByAsset().size(); i++) {
            if (withheld.of(outcome.effect().assets().get(i).position()).target()) {
                continue;
            }
            ExpectedLoss saved = outcome.savedByAsset().get(i);
            boolean shown = Math.abs(saved.total()) > notable
                    || (Math.abs(saved.total()) == notable && unchanged < MOST_UNCHANGED);
            if (!shown && leavesVerdicts(outcome.effect().assets().get(i), saved)) {
                continue;
            }
            MeasureAcceptance row = row(outcome, i);
            unacceptableAfter += count(row.lifeSafetyAfter() == LifeSafety.UNACCEPTABLE)
                    - count(row.lifeSafetyBefore() == LifeSafety.UNACCEPTABLE);
            missingAfter += count(!row.meetsTargetAfter()) - count(!row.meetsTargetBefore());
            double size = Math.abs(row.benefit());
            if (row.lifeSafetyAfter() != row.lifeSafetyBefore()
                    || row.meetsTargetAfter() != row.meetsTargetBefore()
                    || size > notable
                    || (size == notable && unchanged++ < MOST_UNCHANGED)) {
                rows.add(row);
            }
        }
        MeasureSafety safety = new MeasureSafety(
                outcome.measure().id(),
                unacceptable,
                unacceptableAfter,
                missingTarget,
                missingAfter,
                societyBefore.ratio(),
                societyAfter.ratio(),
                societyBefore.meetsLimit(),
                societyAfter.meetsLimit());
        return new Judgement(safety, rows);
    }

    /** Most assets of a large study need no row, and this tells them without making one. */
    private boolean leavesVerdicts(Effect.OnAsset asset, ExpectedLoss saved) {
        return saved.individualRisk() == 0
                && saved.collapseRate() == 0
                && asset.position() >= 0
                && asset.after() != null
                && asset.after().failureMode()
                        == decisionInputs.study().assets().get(asset.position()).failureMode();
    }

    private static double notableBenefit(List<ExpectedLoss> saved) {
        if (saved.size() <= MOST_UNCHANGED) {
            return -1;
        }
        double[] sizes = new double[saved.size()];
        Arrays.setAll(sizes, i -> Math.abs(saved.get(i).total()));
        Arrays.sort(sizes);
        return sizes[sizes.length - MOST_UNCHANGED];
    }

    private MeasureAcceptance row(Outcome outcome, int index) {
        Effect.OnAsset asset = outcome.effect().assets().get(index);
        boolean exists = asset.position() >= 0;
        ExpectedLoss saved = outcome.savedByAsset().get(index);
        ExpectedLoss before = exists ? decisionInputs.byAsset().get(asset.position()) : ExpectedLoss.NONE;
        ExpectedLoss after = before.minus(saved);
        return new MeasureAcceptance(
                outcome.measure().id(),
                asset.id(),
                saved.total(),
                before.individualRisk(),
                after.individualRisk(),
                lifeSafety(before, withheld.of(asset.position())),
                lifeSafety(after, withheld.of(asset.position())),
                before.collapseRate(),
                after.collapseRate(),
                !exists || today.get(asset.position()).meetsTarget(),
                meetsTarget(asset.after(), after),
                before.robustness(),
                after.robustness());
    }

    private LifeSafety lifeSafety(ExpectedLoss figures, Withheld.Waits waits) {
        if (waits.life()) {
            return LifeSafety.NOT_JUDGED;
        }
        double risk = figures.individualRisk();
        if (risk < settings.lifeSafety().negligible() * (1 - ROUNDING)) {
            return LifeSafety.NEGLIGIBLE;
        }
        return risk <= settings.lifeSafety().unacceptable() * (1 + ROUNDING)
                ? LifeSafety.TOLERABLE
                : LifeSafety.UNACCEPTABLE;
    }

    private boolean meetsTarget(@Nullable Asset asset, ExpectedLoss figures) {
        return asset == null
                || figures.collapseRate() <= settings.targetCollapseRate().of(asset.failureMode()) * (1 + ROUNDING);
    }

    private static int count(boolean holds) {
        return holds ? 1 : 0;
    }
}
