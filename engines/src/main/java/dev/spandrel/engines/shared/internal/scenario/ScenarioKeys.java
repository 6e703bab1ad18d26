package dev.spandrel.engines.shared.internal.scenario;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.handoff.Disruption;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.handoff.Fragility;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a study's scenarios depend on, apart from the threats' frequencies, so that work on them can be remembered. */
public final class ScenarioKeys {
    private final Memo<List<Object>, ClosedDays.PerEvent> daysPerEvent = Memo.ofSize(512);

    /** At the study's frequencies. */
    public ClosedDays closedDays(Study study, Exposure exposure, Fragility fragility) {
        return daysPerEvent
                .get(ofDamage(study, exposure, fragility), () -> ClosedDays.PerEvent.of(study, exposure, fragility))
                .yearly(study);
    }

    /** Prices go by content, since most closures leave them as they were. Callers may add to the key. */
    public static List<Object> of(
            Study study, Exposure exposure, Fragility fragility, Disruption disruption, ClosedDays days) {
        List<Object> key = ofDamage(study, exposure, fragility);
        key.add(study.settings().valueOfLife());
        key.add(DoubleBuffer.wrap(disruption.dailyAlone()));
        key.add(byContent(disruption.dailyUnderPolicy()));
        new TreeMap<>(disruption.together()).forEach((threat, shares) -> key.add(List.of(threat, byContent(shares))));
        if (!days.limited().isEmpty()) {
            key.add(study.threats().stream().map(Threat::frequency).toList());
        }
        return key;
    }

    private static List<Object> ofDamage(Study study, Exposure exposure, Fragility fragility) {
        List<Object> key = new ArrayList<>(
                List.of(study.assetsFingerprint(), study.settings().adjacentMetres(), study.policies(), fragility));
        for (Threat threat : study.threats()) {
            key.add(List.of(
                    threat.id(),
                    threat.methodOrId(),
                    threat.levels(),
                    threat.informed(),
                    threat.together(),
                    threat.adaptive()));
        }
        for (Exposure.Reach reach : exposure.reaches()) {
            key.add(List.of(
                    reach.threat(),
                    IntBuffer.wrap(reach.assets()),
                    DoubleBuffer.wrap(reach.attractiveness()),
                    DoubleBuffer.wrap(reach.success())));
            new TreeMap<>(reach.maps())
                    .values()
                    .forEach(map ->
                            key.add(List.of(DoubleBuffer.wrap(map.largest()), DoubleBuffer.wrap(map.lossShare()))));
        }
        return key;
    }

    private static Map<String, DoubleBuffer> byContent(Map<String, double[]> arrays) {
        Map<String, DoubleBuffer> wrapped = new TreeMap<>();
        arrays.forEach((id, array) -> wrapped.put(id, DoubleBuffer.wrap(array)));
        return wrapped;
    }
}
