package dev.spandrel.contracts.study;

import java.util.List;

/** A link's course, in the coordinates that its nodes use. */
public record Line(List<Point> points) {}
