package dev.spandrel.formats.osm;

import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.Format;
import java.util.Map;

/** Takes the nodes, ways and relations of an extract, from either of its encodings. */
interface Elements {
    default void node(long id, double lon, double lat, Map<String, String> tags) {}

    default void way(long id, long[] nodes, Map<String, String> tags, int line) {}

    /** Only the ways among its members, without those that are holes. */
    default void relation(long id, long[] ways, Map<String, String> tags) {}

    static void read(DataFile file, Elements elements) {
        if (file.format() == Format.OSM_PBF) {
            PbfElements.read(file, elements);
        } else {
            XmlElements.read(file, elements);
        }
    }
}
