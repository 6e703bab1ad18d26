package dev.spandrel.engines.threat.internal.hazard;

import dev.spandrel.contracts.results.HazardTables.EventDamage;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.DamageFunction;
import dev.spandrel.contracts.study.HazardEvent;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.handoff.internal.EventClosures;
import dev.spandrel.engines.handoff.internal.Intensities;
import dev.spandrel.engines.shared.internal.scenario.AssetDamage;
import dev.spandrel.engines.shared.internal.scenario.DamageState;
import dev.spandrel.engines.shared.internal.scenario.FragilityStates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Ranks the assets that an event reached, by where inspectors should go first. */
final class Inspections {
    /** People may be trapped in a collapse, so a chance of one counts as much as ten times that chance of a closure. */
    private static final double COLLAPSE_WEIGHT = 10;

    private static final Comparator<Item> FIRST = Comparator.<Item>comparingDouble(
                    item -> item.closure() + COLLAPSE_WEIGHT * item.collapse())
            .thenComparingDouble(item -> item.damage().chance())
            .thenComparingDouble(Item::loss)
            .thenComparingDouble(Item::intensity)
            .reversed();

    private final HazardEvent event;
    private final int[] positions;
    private final List<Item> items = new ArrayList<>();

    private record Item(
            Asset asset, double intensity, AssetDamage damage, double collapse, double closure, double loss) {}

    Inspections(HazardEvent event, Placement placement, Intensities intensities) {
        this.event = event;
        positions = placement.positions();
        String method = event.method();
        for (int i = 0; i < positions.length; i++) {
            Asset asset = placement.asset(i);
            AssetDamage damage = FragilityStates.of(asset, method, Threat.DEFAULT_LEVEL, intensities, i)
                    .times(asset.susceptibility().getOrDefault(method, 1.0)
                            * (1 - asset.protection().getOrDefault(method, 0.0)));
            items.add(new Item(
                    asset,
                    intensities.largest()[i],
                    damage,
                    damage.expected(DamageState::collapse),
                    damage.chanceOfClosure(),
                    damage.expected(DamageState::repairCost)));
        }
    }

    EventClosures closures() {
        int[] closing = IntStream.range(0, positions.length)
                .filter(i -> items.get(i).closure() > AssetDamage.NEGLIGIBLE)
                .toArray();
        return new EventClosures(
                event.id(),
                Arrays.stream(closing).map(i -> positions[i]).toArray(),
                Arrays.stream(closing).mapToDouble(i -> items.get(i).closure()).toArray());
    }

    /** In order of priority. Assets that tie keep the order of their ids. */
    List<EventDamage> rows() {
        List<EventDamage> rows = new ArrayList<>(items.size());
        items.stream().sorted(FIRST).forEachOrdered(item -> rows.add(row(item, rows.size() + 1)));
        return rows;
    }

    private EventDamage row(Item item, int priority) {
        Map<String, Double> states = new LinkedHashMap<>();
        DamageFunction.of(item.asset(), event.method(), null).states().forEach(state -> states.put(state.id(), 0.0));
        String likeliest = DamageFunction.UNDAMAGED;
        double most = 1 - item.damage().chance();
        for (DamageState state : item.damage().states()) {
            double chance = item.damage().chance() * state.chance();
            String id = Objects.requireNonNull(state.id());
            states.replace(id, chance);
            if (chance >= most) {
                most = chance;
                likeliest = !id.equals(DamageState.OF_CURVE) ? id : state.closes() ? "closed" : "damaged";
            }
        }
        return new EventDamage(
                event.id(),
                item.asset().id(),
                item.intensity(),
                item.damage().chance(),
                item.collapse(),
                states,
                likeliest,
                item.loss(),
                item.closure(),
                priority);
    }
}
