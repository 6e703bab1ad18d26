package dev.spandrel.contracts.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is looked up in a study's sensors, of which there may be many thousands.
 *
 * @param measuringLoad in the order of their ids
 */
record SensorIndex(Map<String, Sensor> byId, List<Sensor> measuringLoad) {
    static SensorIndex of(Study study) {
        return study.derive(
                SensorIndex.class,
                SensorIndex.class,
                () -> {
                    Map<String, Sensor> byId = new HashMap<>();
                    study.sensors().forEach(sensor -> byId.put(sensor.id(), sensor));
                    return new SensorIndex(
                            byId,
                            study.sensors().stream()
                                    .filter(Sensor::measuresLoad)
                                    .toList());
                },
                Section.SENSORS);
    }
}
