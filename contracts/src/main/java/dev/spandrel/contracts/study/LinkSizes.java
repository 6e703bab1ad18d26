package dev.spandrel.contracts.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How long and how wide a network's links are, and how many vehicles are on them. */
final class LinkSizes {
    private static final double LANE_METRES = 3.5;

    /** Shoulders, kerbs and parapets, both sides together. */
    private static final double EDGE_METRES = 2;

    /** For a link with no position: 30 km/h. */
    private static final double METRES_PER_MINUTE = 500;

    private static final double MINUTES_PER_DAY = 1440;
    private static final String OTHER_CLASS = "other";

    private final Map<String, Sized> links = new HashMap<>();

    /** A link with its length. */
    record Sized(Link link, double metres) {
        double squareMetres() {
            return metres * (lanes() * LANE_METRES + EDGE_METRES);
        }

        private double lanes() {
            if (link.lanes() != null) {
                return link.lanes();
            }
            int ways = link.twoWay() ? 2 : 1;
            return switch (String.valueOf(link.roadClass())) {
                case "motorway" -> 2 * ways;
                case "service", "living_street" -> 1;
                default -> ways;
            };
        }

        /** Little's law: the flow times the time that each vehicle stays. */
        double vehicles(@Nullable Double counted, Map<String, Double> usual) {
            Double daily = counted != null ? counted : link.dailyTraffic();
            if (daily == null) {
                String roadClass = String.valueOf(link.roadClass());
                daily = usual.getOrDefault(roadClass, usual.getOrDefault(OTHER_CLASS, 0.0)) / (link.twoWay() ? 1 : 2);
            }
            return daily * link.minutes() / MINUTES_PER_DAY;
        }
    }

    LinkSizes(Network network) {
        Map<String, Location> positions = new HashMap<>();
        boolean plane = false;
        for (Node node : network.nodes()) {
            Location location = node.location();
            if (location != null) {
                positions.put(node.id(), location);
                plane = !location.inDegrees();
            }
        }
        for (Link link : network.links()) {
            links.put(link.id(), new Sized(link, metres(link, positions, plane)));
        }
    }

    private static double metres(Link link, Map<String, Location> positions, boolean plane) {
        Location from = positions.get(link.from());
        Location to = positions.get(link.to());
        List<Point> course = link.geometry() != null
                ? link.geometry().points()
                : from != null && to != null ? List.of(from.point(), to.point()) : List.of();
        if (course.isEmpty()) {
            return link.minutes() * METRES_PER_MINUTE;
        } else if (!plane
                && course.stream().allMatch(point -> Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90)) {
            return Wgs84.metres(course);
        }
        double sum = 0;
        for (int i = 1; i < course.size(); i++) {
            sum += StrictMath.hypot(
                    course.get(i).x() - course.get(i - 1).x(),
                    course.get(i).y() - course.get(i - 1).y());
        }
        return sum;
    }

    /** The links that the asset is, as opposed to those that it stands beside. */
    List<Sized> under(Asset asset) {
        List<String> ids = Objects.requireNonNullElse(asset.links(), List.of());
        boolean along = asset.id().startsWith(Asset.LINK_PREFIX) || asset.location() == null;
        String kind = along ? null : Asset.linkKindOf(asset.type());
        List<Sized> under = new ArrayList<>(ids.size());
        for (String id : ids) {
            Sized sized = links.get(id);
            if (sized != null && (along || sized.link().kind().equals(kind))) {
                under.add(sized);
            }
        }
        return under;
    }
}
