package dev.spandrel.engines.threat;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.shared.internal.interaction.Adaptation;
import dev.spandrel.engines.shared.internal.network.Inventory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Attractiveness and the chance of success, for each asset that one threat applies to: steps 1 to 3 of Murray-Tuite,
 * "Methodology for Determining Transportation Network Connectivity Reliability Under Threats of Terrorism".
 */
record Targeting(Exposure.Reach reach, List<String> warnings) {

    static Targeting of(Threat threat, List<Asset> assets, Inventory inventory) {
        int[] selected = inventory.select(threat.appliesTo()).stream().toArray();
        List<BitSet> overridden = threat.capabilityFor().stream()
                .map(entry -> inventory.select(entry.appliesTo()))
                .toList();
        double[] attractiveness = new double[selected.length];
        double[] success = new double[selected.length];
        double total = 0;
        for (int i = 0; i < selected.length; i++) {
            Asset asset = assets.get(selected[i]);
            Threat.Capability capability = threat.capability();
            for (int entry = 0; entry < overridden.size(); entry++) {
                if (overridden.get(entry).get(selected[i])) {
                    capability = capability.overriddenBy(threat.capabilityFor().get(entry));
                }
            }
            attractiveness[i] = attractiveness(threat, asset);
            success[i] = success(threat, asset, capability);
            total += attractiveness[i];
        }
        List<String> warnings = new ArrayList<>();
        boolean scaled = total > 1 && !threat.intent().isEmpty() && !threat.together();
        if (scaled && total > 1 + 1e-9) {
            warnings.add("threat " + threat.id() + ": its assets' attractiveness sums to " + (float) total
                    + ", so it is scaled to sum 1");
        }
        double divisor = scaled ? total : 1;
        int[] kept = IntStream.range(0, selected.length)
                .filter(i -> attractiveness[i] > 0)
                .toArray();
        if (Arrays.stream(kept).noneMatch(i -> success[i] > 0)) {
            warnings.add(
                    "threat " + threat.id() + " reaches no asset: " + whyNothing(threat, selected.length, kept.length));
        } else if (threat.perKm()) {
            int[] unmeasured = Arrays.stream(selected)
                    .filter(i -> assets.get(i).metres() == null)
                    .toArray();
            if (unmeasured.length > 0) {
                warnings.add("threat " + threat.id() + " is perKm, and misses " + unmeasured.length
                        + " assets that have no metres, such as "
                        + assets.get(unmeasured[0]).id());
            }
        }
        for (int entry = 0; entry < overridden.size(); entry++) {
            if (overridden.get(entry).isEmpty()) {
                warnings.add("threat " + threat.id() + ": capabilityFor[" + entry + "] applies to no asset");
            }
        }
        double[] shares = Arrays.stream(kept)
                .mapToDouble(i -> attractiveness[i] / divisor)
                .toArray();
        double[] successes = Arrays.stream(kept).mapToDouble(i -> success[i]).toArray();
        if (threat.adapts()) {
            adapt(threat, shares, successes);
        } else if (threat.adaptive() > 0) {
            warnings.add(
                    "threat " + threat.id() + ": adaptive has no effect, as a threat with no intent chooses no target");
        }
        int[] positions = Arrays.stream(kept).map(i -> selected[i]).toArray();
        return new Targeting(new Exposure.Reach(threat.id(), positions, shares, successes), warnings);
    }

    private static void adapt(Threat threat, double[] attractiveness, double[] success) {
        double[] factors = Adaptation.factors(attractiveness, success, threat.adaptive());
        // One event damages an asset at most once, however much of a coordinated attack turns to it.
        Arrays.setAll(attractiveness, i -> Math.min(attractiveness[i] * factors[i], 1 / success[i]));
    }

    private static String whyNothing(Threat threat, int selected, int attractive) {
        if (selected == 0) {
            return "it applies to none";
        } else if (attractive == 0 && threat.perKm()) {
            return "it is perKm, and none has a length";
        }
        return attractive == 0 ? "none has an impact that its intent names" : "it cannot succeed against any";
    }

    /** I = sum of weight x min(1, impact / scale), with the weights summing to 1. */
    private static double attractiveness(Threat threat, Asset asset) {
        if (threat.intent().isEmpty()) {
            return threat.perKm() ? Objects.requireNonNullElse(asset.metres(), 0.0) / 1000 : 1;
        }
        double weights = 0;
        double sum = 0;
        for (Map.Entry<String, Threat.Intent> aim : threat.intent().entrySet()) {
            double impact = asset.impact().getOrDefault(aim.getKey(), 0.0);
            sum += aim.getValue().weight() * Math.min(1, impact / aim.getValue().scale());
            weights += aim.getValue().weight();
        }
        return sum / weights;
    }

    private static double success(Threat threat, Asset asset, Threat.Capability capability) {
        boolean attackedBefore = asset.type() != null && threat.history().contains(asset.type());
        String method = threat.methodOrId();
        return Math.min(1, (attackedBefore ? threat.escalation() : 1) * capability.product())
                * asset.susceptibility().getOrDefault(method, 1.0)
                * (1 - asset.protection().getOrDefault(method, 0.0));
    }
}
