/**
 * Raster files, read one block at a time: GeoTIFF and ASCII grids.
 *
 * <p>A GeoTIFF may have strips, tiles or sparse tiles, either byte order, bands by cell or by plane, and predictors 2
 * and 3. Its cells are whole numbers of 1 to 64 bits or floats of 16, 32 or 64, with GDAL's no-data value, scale and
 * offset. It is placed by an EPSG code or a common projection spelled out, and may be rotated, "pixel is point" or
 * across the antimeridian. A compressed block may have 16 million cells. LERC, JPEG, LZMA, WebP and colour pictures are
 * refused.
 */
package dev.spandrel.formats.internal.raster;
