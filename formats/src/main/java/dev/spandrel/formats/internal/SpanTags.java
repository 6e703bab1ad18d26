package dev.spandrel.formats.internal;

import dev.spandrel.contracts.study.Link;
import java.util.regex.Pattern;

/**
 * What a file says about a link that helps to tell which structure it is part of. What it does not say is empty.
 *
 * @param feature the way or row that the link was cut from
 * @param partOf the file's own label for the structure
 * @param ownName the structure's name, as opposed to its road's
 * @param ref the road's number
 * @param undirected whether the file says nothing of direction, so that a carriageway looks like a two-way road
 */
public record SpanTags(
        String feature,
        String partOf,
        String ownName,
        String ref,
        String roadClass,
        boolean roundabout,
        boolean undirected) {
    public static final SpanTags NONE = new SpanTags("", "", "", "", "", false, false);

    private static final Pattern STRUCTURE_WORD = Pattern.compile("(?iuU)(bridge|viaduct|t[uú]nnell?[ei]?|brücke|brug"
            + "|silta)$|^(pont|ponte|puente|viaduc|viadotto|viaducto|viaducte|t[uú]nn?el|galleria)\\b");

    /** Whether a name is that of a bridge or a tunnel, and not of a road. */
    public static boolean namesStructure(String name) {
        return STRUCTURE_WORD.matcher(name).find();
    }

    public static boolean isStructure(String kind) {
        return kind.equals(Link.BRIDGE) || kind.equals(Link.TUNNEL);
    }

    /** The layer of a link of this kind that states none. */
    public static int usualLayer(String kind) {
        return kind.equals(Link.BRIDGE) ? 1 : kind.equals(Link.TUNNEL) ? -1 : 0;
    }
}
