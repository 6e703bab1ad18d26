package dev.spandrel.engines.shared.internal.pricing;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.DamageFunction;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.engines.shared.internal.probability.Expected;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The days for which each asset may close, which weigh its price where not all equilibria can be solved. They come from
 * the assets alone, so no threat moves the choice. Two are equal only if they are the same object.
 */
final class Stakes {
    private static final double YEAR = 365;

    private final Map<String, Double> days = new HashMap<>();

    private Stakes(Study study) {
        for (Asset asset : study.assets()) {
            double longest = Stream.concat(
                            Stream.of(new Asset.Losses(asset.damage(), asset.collapse())),
                            asset.byLevel().values().stream())
                    .mapToDouble(losses -> Expected.amount(losses.damage().closedDays())
                            + Expected.amount(losses.collapse().closedDays()))
                    .max()
                    .orElse(0);
            for (String method : asset.fragility().keySet()) {
                longest = Math.max(longest, meanDays(DamageFunction.of(asset, method, null)));
            }
            days.put(asset.id(), Math.max(1, Math.min(YEAR, longest)));
        }
    }

    private static double meanDays(DamageFunction function) {
        return function.states().stream()
                .mapToDouble(state -> Expected.amount(state.closedDays()))
                .average()
                .orElse(Expected.amount(function.closedDays()));
    }

    static Stakes of(Study study) {
        return study.deriveFromTopology(
                Stakes.class, Stakes.class, () -> new Stakes(study), Section.ASSET_TYPES, Section.ASSETS);
    }

    /** 0 for an asset that only a measure adds. */
    double of(Asset asset) {
        return days.getOrDefault(asset.id(), 0.0);
    }
}
