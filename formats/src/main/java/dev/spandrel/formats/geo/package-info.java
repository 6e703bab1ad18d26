/**
 * Converts files' coordinate systems, and places shapes on a study's network.
 *
 * <p>A {@code .prj} with no code is read by its parameters: transverse Mercator, Lambert conic and azimuthal, Albers,
 * oblique stereographic, Cassini, Mercator, and the Swiss, Czech and New Zealand grids. Any other gets a warning that
 * asks for {@code crs}. A code that would put the data in the sea at (0, 0) is ignored with a warning.
 */
package dev.spandrel.formats.geo;
