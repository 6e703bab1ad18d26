package dev.spandrel.contracts.study;

import java.util.List;

/**
 * The roads. A node that only links name exists without being listed.
 *
 * <p>Links and nodes are sorted by id.
 *
 * @param nodes those that have a position, or that routes may not pass
 * @param links roads, bridges, tunnels and the like
 */
public record Network(List<Node> nodes, List<Link> links) {
    public Network {
        nodes = SortedById.of(nodes);
        links = SortedById.of(links);
    }
}
