package dev.spandrel.formats.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** What a row says of its link's traffic. NaN, or empty text, where it says nothing. */
public record LinkTraffic(
        String roadClass,
        double dailyTraffic,
        double capacity,
        double reverseCapacity,
        double b,
        double power,
        String countKey,
        double lanes) {
    /** Where a link keeps the keys that a file of counts is joined by, until that is read. */
    public static final String COUNT_KEYS = "@countKeys";

    public static final LinkTraffic NONE = ofClass("");

    /** Any more is a slip, or a code for unknown. */
    private static final int MOST_LANES = 30;

    public LinkTraffic {
        lanes = lanes >= 1 && lanes <= MOST_LANES ? lanes : Double.NaN;
    }

    public static LinkTraffic ofClass(String roadClass) {
        return ofClass(roadClass, Double.NaN);
    }

    public static LinkTraffic ofClass(String roadClass, double lanes) {
        return new LinkTraffic(roadClass, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, "", lanes);
    }

    public void putOn(ObjectNode link) {
        if (!roadClass.isEmpty()) {
            link.put("roadClass", roadClass);
        }
        putKey(link);
        put(link, "dailyTraffic", dailyTraffic);
        put(link, "capacity", capacity);
        put(link, "reverseCapacity", reverseCapacity);
        put(link, "b", b);
        put(link, "lanes", lanes);
        put(link, "power", power);
    }

    /**
     * Makes this row the way back along a link. Each direction's row has its own count, unless the two are the same to
     * the vehicle: that is the road's count, written on both.
     *
     * @return whether the counts were the same
     */
    public boolean putBackOn(ObjectNode link, LinkTraffic ahead) {
        if (!countKey.equals(ahead.countKey)) {
            putKey(link);
        }
        boolean repeated = dailyTraffic > 0 && dailyTraffic == ahead.dailyTraffic;
        put(
                link,
                "dailyTraffic",
                repeated
                        ? dailyTraffic
                        : dailyTraffic + link.path("dailyTraffic").asDouble());
        // Rows that are given for each direction count lanes either way, so the usual number is safer.
        link.remove("lanes");
        put(link, "reverseCapacity", capacity);
        if (capacity > 0) {
            put(link, "reverseB", Double.isNaN(b) && !Double.isNaN(ahead.b) ? 0.15 : b);
            put(link, "reversePower", Double.isNaN(power) && !Double.isNaN(ahead.power) ? 4 : power);
        }
        return repeated;
    }

    private void putKey(ObjectNode link) {
        if (!countKey.isEmpty()) {
            link.withArrayProperty(COUNT_KEYS).add(countKey);
        }
    }

    private static void put(ObjectNode link, String key, double value) {
        if (!Double.isNaN(value)) {
            link.put(key, value);
        }
    }
}
