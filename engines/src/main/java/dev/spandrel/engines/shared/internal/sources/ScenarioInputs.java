package dev.spandrel.engines.shared.internal.sources;

import dev.spandrel.engines.shared.internal.scenario.DamageState;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The asset's own inputs behind each figure of one scenario. A figure that is left to its default has none.
 *
 * @param rate of the chance that an event damages the asset
 * @param collapse of the chance that it then collapses
 * @param damageDays by damage state; under {@link #ONLY_STATE} where no fragility is used
 */
public record ScenarioInputs(
        List<StudyInput> rate,
        List<StudyInput> collapse,
        List<StudyInput> occupants,
        List<StudyInput> damageCost,
        List<StudyInput> damageFatalityRate,
        Map<String, List<StudyInput>> damageDays,
        Map<String, List<StudyInput>> otherDamageCosts,
        List<StudyInput> collapseCost,
        List<StudyInput> collapseFatalityRate,
        List<StudyInput> collapseDays,
        Map<String, List<StudyInput>> otherCollapseCosts) {

    static final String ONLY_STATE = DamageState.OF_CURVE;

    public List<StudyInput> daysIn(DamageState state) {
        return damageDays.getOrDefault(Objects.requireNonNullElse(state.id(), ONLY_STATE), List.of());
    }
}
