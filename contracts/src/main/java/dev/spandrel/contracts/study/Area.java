package dev.spandrel.contracts.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Polygons (each a list of rings, the outer one first) or, when there are none, a circle. */
public record Area(
        List<List<List<Point>>> polygons, @Nullable Location centre, double radiusMetres) {}
