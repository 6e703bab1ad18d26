package dev.spandrel.formats.starter;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Location;
import dev.spandrel.contracts.study.Node;
import dev.spandrel.contracts.study.Point;
import dev.spandrel.contracts.study.Study;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What a starter study is called, and the id that keeps it apart from other towns on a platform. */
record StudyName(String id, String name) {
    private static final int MOST_LETTERS = 60;

    /** What exports, layers and folders are called whatever their town. */
    private static final Pattern GENERIC = Pattern.compile(
            "(?i)(map|export|extract|data|study|starter study|roads?|streets?|network|links?|edges|lines|planet|assets|bridges|downloads|desktop|documents|gis|osm|inputs?|te?mp|\\.\\.|.)([ _-]*\\(?[0-9][0-9.,_ -]*\\)?)?");

    /** The first of these names that says where it is: the main file's, that of the town in it, and its folder's. */
    static StudyName of(String file, String town, String folder, Study held) {
        String stem = !isGeneric(file) ? file : !town.isEmpty() ? town : isGeneric(folder) ? file : folder;
        String plain = stem.replaceFirst("-latest$", "").replace('_', ' ');
        String name = plain.isBlank() ? stem : Character.toUpperCase(plain.charAt(0)) + plain.substring(1);
        String id = slug(name);
        boolean distinct = !isGeneric(stem) && !id.equals("study");
        return new StudyName(distinct ? id : id + "-" + place(held), name);
    }

    private static boolean isGeneric(String name) {
        return name.isBlank() || GENERIC.matcher(name).matches();
    }

    static String slug(String name) {
        String slug = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        slug = slug.substring(0, Math.min(slug.length(), MOST_LETTERS)).replaceAll("^-|-$", "");
        return slug.isEmpty() ? "study" : slug;
    }

    /** Such as 25.8n-80.1w; for a study with no longitudes, a checksum of its ids. */
    private static String place(Study held) {
        Optional<Point> first = Stream.concat(
                        held.network().nodes().stream().map(Node::location),
                        held.assets().stream().map(Asset::location))
                .filter(Objects::nonNull)
                .filter(Location::inDegrees)
                .map(Location::point)
                .findFirst();
        if (first.isPresent()) {
            Point point = first.get();
            return String.format(
                    Locale.ROOT,
                    "%.1f%s-%.1f%s",
                    Math.abs(point.y()),
                    point.y() < 0 ? "s" : "n",
                    Math.abs(point.x()),
                    point.x() < 0 ? "w" : "e");
        }
        CRC32 sum = new CRC32();
        held.network().links().forEach(link -> sum.update((link.from() + link.to()).getBytes(StandardCharsets.UTF_8)));
        held.assets().forEach(asset -> sum.update(asset.id().getBytes(StandardCharsets.UTF_8)));
        return Long.toString(sum.getValue(), 36);
    }
}
