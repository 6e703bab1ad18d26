package dev.spandrel.benchmarks.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.study.Studies;
import dev.spandrel.contracts.study.Study;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A synthetic choice of measures, as a study and in the plain form that the peers solve.
 *
 * @param losses each asset's yearly risk
 * @param reached by measure, the assets whose loss it reduces
 * @param asChanges whether the study gives each measure as a change of protection, not as a reduction
 */
record Instance(
        String name, double[] losses, int[] costs, int[][] reached, double[] by, int budget, boolean asChanges) {

    /** Each measure acts on about half of the assets. */
    static Instance interacting(int measures, int assets, long seed) {
        Random random = new Random(seed);
        int[] costs = random.ints(measures, 10_000, 100_000).toArray();
        int[][] reached = new int[measures][];
        Arrays.setAll(
                reached,
                measure -> IntStream.range(0, assets)
                        .filter(asset -> random.nextBoolean())
                        .toArray());
        return new Instance(
                measures + " interacting",
                random.doubles(assets, 0, 2e7 / assets).toArray(),
                costs,
                reached,
                random.doubles(measures, 0.05, 0.3).toArray(),
                Arrays.stream(costs).sum() / 2,
                false);
    }

    /** One measure for each asset. A correlated net benefit is the cost plus a constant: the hard case for a knapsack. */
    static Instance separate(int measures, boolean correlated, boolean asChanges, long seed) {
        Random random = new Random(seed);
        int[] costs = random.ints(measures, 100, 10_000).toArray();
        double[] by = random.doubles(measures, 0.2, 0.9).toArray();
        double[] losses = new double[measures];
        Arrays.setAll(losses, i -> (correlated ? 2 * costs[i] + 1000 : costs[i] + random.nextDouble(10_000)) / by[i]);
        return new Instance(
                measures + " separate" + (correlated ? ", correlated" : "") + (asChanges ? ", as changes" : ""),
                losses,
                costs,
                IntStream.range(0, measures).mapToObj(i -> new int[] {i}).toArray(int[][]::new),
                by,
                Arrays.stream(costs).sum() / 3,
                asChanges);
    }

    Study study() {
        ObjectNode document = Json.object().put("name", name);
        document.putObject("settings").put("budget", budget);
        document.putArray("threats").addObject().put("id", "hazard");
        ArrayNode assets = document.putArray("assets");
        for (int asset = 0; asset < losses.length; asset++) {
            assets.addObject().put("id", "a" + asset).putObject("damage").put("cost", losses[asset]);
        }
        ArrayNode measures = document.putArray("measures");
        for (int i = 0; i < costs.length; i++) {
            ObjectNode measure = measures.addObject().put("id", "m" + i);
            measure.putObject("cost").put("annual", costs[i]);
            if (asChanges) {
                ObjectNode asset =
                        measure.putObject("change").putArray("assets").addObject();
                asset.put("id", "a" + reached[i][0]).putObject("protection").put("hazard", by[i]);
            } else {
                ObjectNode reduction = measure.putArray("reduces").addObject().put("by", by[i]);
                ArrayNode ids = reduction.putObject("appliesTo").putArray("assets");
                Arrays.stream(reached[i]).forEach(asset -> ids.add("a" + asset));
            }
        }
        return Studies.read(document, new Faults());
    }

    /** The best net benefit, by summing the assets' losses for each set of measures within the budget. */
    double byEnumeration() {
        double total = Arrays.stream(losses).sum();
        double best = 0;
        for (int set = 0; set < 1 << costs.length; set++) {
            double cost = 0;
            for (int measure = 0; measure < costs.length; measure++) {
                cost += (set >> measure & 1) * costs[measure];
            }
            if (cost > budget) {
                continue;
            }
            double[] left = losses.clone();
            for (int measure = 0; measure < costs.length; measure++) {
                for (int i = 0; (set >> measure & 1) == 1 && i < reached[measure].length; i++) {
                    left[reached[measure][i]] *= 1 - by[measure];
                }
            }
            double risk = 0;
            for (double loss : left) {
                risk += loss;
            }
            best = Math.max(best, total - risk - cost);
        }
        return best;
    }

    /** The best net benefit of separate measures, by Bellman's table over whole costs. */
    double byTable() {
        double[] best = new double[budget + 1];
        for (int measure = 0; measure < costs.length; measure++) {
            int cost = costs[measure];
            double net = by[measure] * losses[reached[measure][0]] - cost;
            for (int spent = budget; spent >= cost; spent--) {
                double with = best[spent - cost] + net;
                best[spent] = with > best[spent] ? with : best[spent];
            }
        }
        return best[budget];
    }
}
