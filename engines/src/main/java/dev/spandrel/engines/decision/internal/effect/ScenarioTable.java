package dev.spandrel.engines.decision.internal.effect;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Selector;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.shared.internal.interaction.Interaction;
import dev.spandrel.engines.shared.internal.network.Inventory;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One variant's scenarios by asset, for one event a year of each threat. It does not depend on the frequencies. */
public final class ScenarioTable {
    private final Study study;
    private final List<Interaction> interactions;
    private final List<Line> lines = new ArrayList<>();
    private final List<List<Line>> byAsset = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Memo<List<Object>, Yearly> yearly = Memo.ofSize(2);

    /**
     * One scenario, whose frequency is 1.
     *
     * @param index its position in the table
     */
    public record Line(int index, Scenario scenario, ExpectedLoss figures) {
        public boolean strikesTogether() {
            Threat threat = scenario.threat();
            return threat != null && threat.together();
        }
    }

    ScenarioTable(Study study, List<Scenario> scenarios, List<Interaction> interactions) {
        this.interactions = interactions;
        this.study = study;
        for (Asset asset : study.assets()) {
            positions.put(asset.id(), byAsset.size());
            byAsset.add(new ArrayList<>(2));
        }
        for (Scenario given : scenarios) {
            Scenario scenario = given.at(1);
            Line line = new Line(lines.size(), scenario, ExpectedLoss.of(scenario, valueOfLife()));
            lines.add(line);
            byAsset.get(scenario.position()).add(line);
        }
    }

    /** By position in the assets, and in all. */
    record Yearly(List<ExpectedLoss> byAsset, ExpectedLoss total) {}

    Yearly at(Rates rates) {
        return yearly.get(rates.means(), () -> {
            LossSum[] sums = new LossSum[byAsset.size()];
            Arrays.setAll(sums, position -> new LossSum());
            String threat = "";
            double frequency = 0;
            for (Line line : lines) {
                if (!line.scenario.threatId().equals(threat)) {
                    threat = line.scenario.threatId();
                    frequency = rates.frequency(threat);
                }
                sums[line.scenario.position()].add(line.figures, frequency, rates.commonFactor());
            }
            List<ExpectedLoss> ofAssets = new ArrayList<>(sums.length);
            LossSum total = new LossSum();
            for (LossSum sum : sums) {
                ExpectedLoss ofAsset = sum.sum();
                ofAssets.add(ofAsset);
                total.add(ofAsset, 1, 1);
            }
            return new Yearly(ofAssets, total.sum());
        });
    }

    public List<Asset> assets() {
        return study.assets();
    }

    public double valueOfLife() {
        return study.settings().valueOfLife();
    }

    /** By threat, then level, then asset. */
    public List<Line> lines() {
        return lines;
    }

    /** By threat, then level; none for a position below 0. */
    public List<Line> linesOf(int position) {
        return position < 0 ? List.of() : byAsset.get(position);
    }

    /** The lines that the measures' reductions do not simply scale, by their index. */
    public List<Interaction> interactions() {
        return interactions;
    }

    /** Below 0 if this variant has no such asset. */
    public int positionOf(String asset) {
        return positions.getOrDefault(asset, -1);
    }

    BitSet select(@Nullable Selector selector) {
        return Inventory.of(study).select(selector);
    }
}
