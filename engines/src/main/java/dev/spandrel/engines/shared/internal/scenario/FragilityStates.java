package dev.spandrel.engines.shared.internal.scenario;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.DamageFunction;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.handoff.internal.Intensities;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.probability.Gauss;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns the intensity on an asset into its damage, by its fragility. */
public final class FragilityStates {
    private static final Uncertain ZERO = Uncertain.fixed(0);
    private static final Asset.Collapse NO_COLLAPSE = new Asset.Collapse(null, null, ZERO, ZERO, ZERO, Map.of());
    private static final String DETOUR = "detour";

    /** Maps hold single precision, in which a depth of 0.7 is just below 0.7. */
    private static final double ROUNDING = 1e-6;

    private FragilityStates() {}

    /** For the i-th asset of a map's. The level picks the losses of a collapse. */
    public static AssetDamage of(Asset asset, String method, String level, Intensities map, int i) {
        double intensity = map.largest()[i];
        if (!(intensity > 0)) {
            return AssetDamage.NONE;
        }
        DamageFunction function = DamageFunction.of(asset, method, null);
        double units = asset.valuePerKm() != null ? map.metres()[i] / 1000 : 1;
        if (!function.states().isEmpty()) {
            return ofStates(asset, function.states(), asset.losses(level).collapse(), intensity, units);
        }
        boolean closes = intensity >= function.closesAt() * (1 - ROUNDING);
        double share = map.lossShare()[i];
        if (share == 0 && !closes) {
            return AssetDamage.NONE;
        }
        Asset.Losses losses = new Asset.Losses(damage(asset, closes ? function.closedDays() : ZERO), NO_COLLAPSE);
        return new AssetDamage(
                1, List.of(new DamageState(DamageState.OF_CURVE, 1, share * units, losses, 0, 0, closes)));
    }

    private static AssetDamage ofStates(
            Asset asset, List<DamageFunction.State> given, Asset.Collapse onTop, double intensity, double units) {
        // Where curves cross, the milder state's is raised to the worse one's.
        double[] atLeast = new double[given.size() + 1];
        for (int k = given.size() - 1; k >= 0; k--) {
            DamageFunction.State state = given.get(k);
            atLeast[k] = Math.max(
                    atLeast[k + 1], Gauss.cdf(StrictMath.log(intensity / state.median()) / state.dispersion()));
        }
        List<DamageState> states = new ArrayList<>(given.size());
        for (int k = 0; k < given.size(); k++) {
            DamageFunction.State state = given.get(k);
            if (atLeast[k] > atLeast[k + 1]) {
                Asset.Collapse collapse = state.collapse() ? collapse(asset, onTop) : NO_COLLAPSE;
                double falls = state.collapse() ? 1 : 0;
                boolean closes = Expected.amount(state.closedDays()) + Expected.amount(collapse.closedDays()) > 0
                        || (state.collapse()
                                && asset.links() != null
                                && !asset.links().isEmpty());
                states.add(new DamageState(
                        state.id(),
                        (atLeast[k] - atLeast[k + 1]) / atLeast[0],
                        state.lossShare() * units,
                        new Asset.Losses(damage(asset, state.closedDays()), collapse),
                        falls,
                        falls,
                        closes));
            }
        }
        return new AssetDamage(atLeast[0], states);
    }

    /** The asset's value or value for each kilometre, or null if the study gives none. */
    public static @Nullable Uncertain value(Asset asset) {
        if (asset.value() != null || asset.valuePerKm() != null) {
            return asset.value() != null ? asset.value() : asset.valuePerKm();
        }
        Double replacement = asset.nbi() == null ? null : asset.nbi().replacementCost();
        return replacement == null ? null : Uncertain.fixed(replacement);
    }

    private static Asset.Damage damage(Asset asset, Uncertain days) {
        double detour = asset.nbi() == null ? 0 : asset.nbi().detourCostPerDay();
        return new Asset.Damage(
                Objects.requireNonNullElse(value(asset), ZERO),
                ZERO,
                days,
                detour > 0 ? Map.of(DETOUR, days.times(detour)) : Map.of());
    }

    /** The inventory reader and unit rates price a collapse as the rebuilding, which the state's loss share and days count already. */
    private static Asset.Collapse collapse(Asset asset, Asset.Collapse given) {
        Double replacement = asset.nbi() == null ? null : asset.nbi().replacementCost();
        boolean rebuilding = replacement != null && given.cost().equals(Uncertain.fixed(replacement));
        if (!rebuilding && !(asset.rates() != null && given.cost().equals(asset.value()))) {
            return new Asset.Collapse(
                    null, null, given.cost(), given.fatalityRate(), given.closedDays(), given.otherCosts());
        }
        Map<String, Uncertain> others = new TreeMap<>(given.otherCosts());
        others.remove(DETOUR);
        return new Asset.Collapse(null, null, ZERO, given.fatalityRate(), ZERO, others);
    }
}
