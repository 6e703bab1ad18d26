package dev.spandrel.contracts.study;

/** The parts of a study. Each is stored, cached and compared apart from the others. */
public enum Section {
    SETTINGS("settings", Settings.class, false),
    NETWORK("network", Network.class, false),
    JOURNEYS("journeys", Journey.class, true),
    DEMAND("demand", Demand.class, false),
    /** Fields that assets inherit. Each link whose {@code kind} is the id of one is an asset, {@code link:ID}. */
    ASSET_TYPES("assetTypes", Asset.class, true),
    /** Something that threats can damage. List a link's asset here to override its fields. */
    ASSETS("assets", Asset.class, true),
    STRUCTURES("structures", Structure.class, true),
    LIMIT_STATES("limitStates", LimitState.class, true),
    THREATS("threats", Threat.class, true),
    POLICIES("policies", Policy.class, true),
    MEASURES("measures", Measure.class, true),
    CAP_RULES("capRules", CapRule.class, true),
    CAP_ALERTS("capAlerts", CapAlert.class, true),
    ROAD_CLOSURES("roadClosures", RoadClosure.class, true),
    EVENTS("events", HazardEvent.class, true),
    OBSERVATIONS("observations", Observation.class, true),
    SENSORS("sensors", Sensor.class, true),
    SENSOR_STATES("sensorStates", SensorState.class, true),
    DAILY_MAXIMA("dailyMaxima", DailyMaxima.class, true),
    SOURCES("sources", InputSource.class, true);

    private final String key;
    private final Class<?> type;
    private final boolean list;

    Section(String key, Class<?> type, boolean list) {
        this.key = key;
        this.type = type;
        this.list = list;
    }

    /** The section's name in a study. */
    public String key() {
        return key;
    }

    /** The record that the section holds, or that each of its items does. */
    public Class<?> type() {
        return type;
    }

    public boolean isList() {
        return list;
    }
}
