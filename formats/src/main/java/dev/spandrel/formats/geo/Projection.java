package dev.spandrel.formats.geo;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** One of the EPSG coordinate systems. */
record Projection(String name, boolean isInDegrees, CoordinateTransform transform) {
    /** About a millimetre. */
    private static final double STEPS_PER_DEGREE = 1e8;

    static @Nullable Projection named(String name) {
        try {
            CRSFactory factory = new CRSFactory();
            CoordinateReferenceSystem system = factory.createFromName(name);
            CoordinateReferenceSystem earth = factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
            return new Projection(name, system.isGeographic(), new BasicCoordinateTransform(system, earth));
        } catch (Proj4jException unknown) {
            return null;
        }
    }

    /** Not valid if the point is outside the system. */
    Coordinate toDegrees(Coordinate point) {
        try {
            ProjCoordinate result = transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
            return new Coordinate(
                    Math.rint(result.x * STEPS_PER_DEGREE) / STEPS_PER_DEGREE,
                    Math.rint(result.y * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
        } catch (Proj4jException | IllegalStateException outside) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }
}
