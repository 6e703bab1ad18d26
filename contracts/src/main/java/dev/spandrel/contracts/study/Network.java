package dev.spandrel.contracts.study;

import java.util.Comparator;
import java.util.List;

/** The links, and those nodes that have a position or that routes may not pass. Both are sorted by id. */
public record Network(List<Node> nodes, List<Link> links) {
    public Network {
        nodes = nodes.stream().sorted(Comparator.comparing(Node::id)).toList();
        links = links.stream().sorted(Comparator.comparing(Link::id)).toList();
    }
}
