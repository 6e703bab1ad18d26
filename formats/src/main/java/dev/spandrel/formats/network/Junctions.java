package dev.spandrel.formats.network;

import dev.spandrel.formats.geo.Ground;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where lines that name no nodes meet: at any point that they share, whether an end or an inner vertex. */
final class Junctions {
    private final Ground ground;
    private final Map<Coordinate, Integer> uses = new HashMap<>();

    private record Vertex(Coordinate[] line, int index) {}

    /** Rounds the lines to about a centimetre, in place, and moves each loose end onto a vertex within reach. */
    Junctions(List<Coordinate[]> lines, Ground ground, double joinMetres) {
        this.ground = ground;
        Set<List<Coordinate>> seen = new HashSet<>();
        List<Coordinate[]> distinct = new ArrayList<>();
        for (Coordinate[] line : lines) {
            Arrays.setAll(line, i -> new Coordinate(round(line[i].x), round(line[i].y)));
            List<Coordinate> back = new ArrayList<>(List.of(line));
            Collections.reverse(back);
            // A line that is drawn twice must not make a junction of each of its vertices.
            if (!seen.contains(back) && seen.add(List.of(line))) {
                distinct.add(line);
                Arrays.stream(CoordinateArrays.removeRepeatedPoints(line))
                        .forEach(point -> uses.merge(point, 1, Integer::sum));
            }
        }
        Map<Coordinate, Coordinate> moves = looseEnds(distinct, joinMetres);
        for (Coordinate[] line : lines) {
            for (int end : new int[] {0, line.length - 1}) {
                line[end] = moves.getOrDefault(line[end], line[end]);
            }
        }
    }

    private double round(double value) {
        double steps = ground == Ground.DEGREES ? 1e7 : 100;
        return Math.rint(value * steps) / steps + 0.0;
    }

    private Map<Coordinate, Coordinate> looseEnds(List<Coordinate[]> lines, double joinMetres) {
        STRtree index = new STRtree();
        List<Vertex> ends = new ArrayList<>();
        for (Coordinate[] line : lines) {
            for (int i = 0; i < line.length; i++) {
                index.insert(new Envelope(line[i]), new Vertex(line, i));
            }
            ends.addAll(List.of(new Vertex(line, 0), new Vertex(line, line.length - 1)));
        }
        ends.sort(Comparator.comparing(end -> end.line()[end.index()]));
        Map<Coordinate, Coordinate> moves = new HashMap<>();
        for (Vertex end : ends) {
            Coordinate point = end.line()[end.index()];
            if (uses.getOrDefault(point, 0) > 1) {
                continue;
            }
            List<Coordinate> near = new ArrayList<>();
            index.query(ground.widened(new Envelope(point), joinMetres), item -> {
                Vertex other = (Vertex) item;
                Coordinate at = other.line()[other.index()];
                if (other.line() != end.line() && !moves.containsKey(at) && ground.metres(point, at) <= joinMetres) {
                    near.add(at);
                }
            });
            Comparator<Coordinate> nearest = Comparator.comparingDouble(at -> ground.metres(point, at));
            near.stream().min(nearest.thenComparing(Comparator.naturalOrder())).ifPresent(target -> {
                moves.put(point, target);
                uses.merge(target, 1, Integer::sum);
            });
        }
        return moves;
    }

    /** One of the lines, cut at every junction on it. */
    List<Coordinate[]> pieces(Coordinate[] whole) {
        Coordinate[] line = CoordinateArrays.removeRepeatedPoints(whole);
        List<Coordinate[]> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < line.length; i++) {
            if (i == line.length - 1 || uses.getOrDefault(line[i], 0) > 1) {
                pieces.add(Arrays.copyOfRange(line, start, i + 1));
                start = i;
            }
        }
        return pieces;
    }

    /** A node goes by its position, so that its id does not depend on the order of the lines. */
    static String id(Coordinate point) {
        return BigDecimal.valueOf(point.x).stripTrailingZeros().toPlainString() + "_"
                + BigDecimal.valueOf(point.y).stripTrailingZeros().toPlainString();
    }
}
