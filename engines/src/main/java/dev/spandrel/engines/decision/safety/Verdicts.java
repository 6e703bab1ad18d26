package dev.spandrel.engines.decision.safety;

import dev.spandrel.contracts.results.DecisionTables.Acceptance;
import dev.spandrel.contracts.results.DecisionTables.LifeSafety;
import dev.spandrel.contracts.results.DecisionTables.MeasureAcceptance;
import dev.spandrel.contracts.results.DecisionTables.MeasureSafety;
import dev.spandrel.contracts.results.DecisionTables.SocietalAcceptance;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Settings;
import dev.spandrel.engines.decision.effect.Effect;
import dev.spandrel.engines.decision.effect.Figures;
import dev.spandrel.engines.decision.effect.Outcome;
import dev.spandrel.engines.decision.effect.Situation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges each asset's life safety and collapse rate, today and under each measure. An undefined figure fails. */
public final class Verdicts {
    /** A figure that equals its threshold on paper must not cross it by rounding. */
    static final double ROUNDING = 1e-12;
    /** Besides those whose verdicts change, a measure has rows for so many assets, by benefit. */
    private static final int MOST_UNCHANGED = 50;

    private final Situation situation;
    private final Settings settings;
    private final List<Acceptance> today = new ArrayList<>();
    private int unacceptable;
    private int missingTarget;

    /** The study under one measure, and the assets that matter most to it. */
    public record Judgement(MeasureSafety safety, List<MeasureAcceptance> assets) {}

    public Verdicts(Situation situation) {
        this.situation = situation;
        settings = situation.study().settings();
        for (Asset asset : situation.study().assets()) {
            Figures figures = situation.byAsset().get(today.size());
            Acceptance row = new Acceptance(asset.id(), lifeSafety(figures), meetsTarget(asset, figures));
            today.add(row);
            unacceptable += count(row.lifeSafety() == LifeSafety.UNACCEPTABLE);
            missingTarget += count(!row.meetsTarget());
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

    private static double notableBenefit(List<Figures> saved) {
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
        Figures saved = outcome.savedByAsset().get(index);
        Figures before = exists ? situation.byAsset().get(asset.position()) : Figures.NONE;
        Figures after = before.minus(saved);
        return new MeasureAcceptance(
                outcome.measure().id(),
                asset.id(),
                saved.total(),
                before.individualRisk(),
                after.individualRisk(),
                lifeSafety(before),
                lifeSafety(after),
                before.collapseRate(),
                after.collapseRate(),
                !exists || today.get(asset.position()).meetsTarget(),
                meetsTarget(asset.after(), after),
                before.robustness(),
                after.robustness());
    }

    private LifeSafety lifeSafety(Figures figures) {
        double risk = figures.individualRisk();
        if (risk < settings.lifeSafety().negligible() * (1 - ROUNDING)) {
            return LifeSafety.NEGLIGIBLE;
        }
        return risk <= settings.lifeSafety().unacceptable() * (1 + ROUNDING)
                ? LifeSafety.TOLERABLE
                : LifeSafety.UNACCEPTABLE;
    }

    private boolean meetsTarget(@Nullable Asset asset, Figures figures) {
        return asset == null
                || figures.collapseRate() <= settings.targetCollapseRate().of(asset.failureMode()) * (1 + ROUNDING);
    }

    private static int count(boolean holds) {
        return holds ? 1 : 0;
    }
}
