package dev.spandrel.engines.shared.internal.scenario;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.shared.internal.network.Ids;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.List;

/** Holds an asset's losses to what is possible: nobody dies twice, and a year has 365 days. */
public final class PossibleLosses {
    private static final double ROUNDING = 1e-12;

    private PossibleLosses() {}

    /** The same object if the losses are possible as they stand. */
    public static Asset.Losses of(Asset.Losses losses, int asset, ClosedDays days) {
        boolean twice = killsTwice(losses);
        if (!twice && days.scale(asset) == 1) {
            return losses;
        }
        Asset.Damage damage = losses.damage();
        Asset.Collapse collapse = losses.collapse();
        return new Asset.Losses(
                new Asset.Damage(
                        damage.cost(),
                        damage.fatalityRate(),
                        days.limit(asset, damage.closedDays()),
                        damage.otherCosts()),
                new Asset.Collapse(
                        collapse.probability(),
                        collapse.limitState(),
                        collapse.cost(),
                        twice ? Uncertain.fixed(1 - Expected.share(damage.fatalityRate())) : collapse.fatalityRate(),
                        days.limit(asset, collapse.closedDays()),
                        collapse.otherCosts()));
    }

    private static boolean killsTwice(Asset.Losses losses) {
        return Expected.share(losses.damage().fatalityRate())
                        + Expected.share(losses.collapse().fatalityRate())
                > 1 + ROUNDING;
    }

    private record Warnings(List<String> texts) {}

    public static List<String> warnings(Study study) {
        return study.deriveFromTopology(
                        Warnings.class,
                        Warnings.class,
                        () -> new Warnings(find(study)),
                        Section.ASSET_TYPES,
                        Section.ASSETS)
                .texts();
    }

    private static List<String> find(Study study) {
        List<String> ids = study.assets().stream()
                .filter(asset -> killsTwice(new Asset.Losses(asset.damage(), asset.collapse()))
                        || asset.byLevel().values().stream().anyMatch(PossibleLosses::killsTwice))
                .map(Asset::id)
                .toList();
        return ids.isEmpty()
                ? List.of()
                : List.of("the fatality rates of damage and collapse sum to more than 1 for " + Ids.some("asset", ids)
                        + "; collapse's is cut to what damage leaves");
    }
}
