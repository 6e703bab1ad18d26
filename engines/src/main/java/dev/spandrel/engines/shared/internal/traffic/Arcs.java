package dev.spandrel.engines.shared.internal.traffic;

import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Network;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Each direction of each link, open or not, with its delay function. End 2k is link k forwards, and 2k + 1 backwards.
 * A leaf is a node with a single link: no route passes it, so searches leave it out.
 */
public final class Arcs {
    static final int NONE = -1;

    final int nodes;
    final int count;

    /** The arcs below this number can lie in the middle of a route. */
    final int passable;

    /** The arcs from this number on enter leaves. */
    final int inner;

    final int[] tail;
    final int[] head;
    final int[] link;
    final boolean[] through;

    /** By node: the arc into it, if it is a leaf. */
    final int[] intoLeaf;

    /** The inner arcs that leave each node, and all that enter it. */
    final Adjacency out;

    final Adjacency in;
    final double[] minutes;

    /** One over the capacity; 0 where there is none. */
    final double[] perCapacity;

    final double[] b;
    final double[] power;

    private final int[] ofEnd;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** The arcs of node v lie from {@code first[v]} up to {@code first[v + 1]}. */
    record Adjacency(int[] first, int[] arcs) {
        static Adjacency of(int[] nodeOf, int count, int nodes) {
            int[] first = new int[nodes + 1];
            for (int arc = 0; arc < count; arc++) {
                first[nodeOf[arc] + 1]++;
            }
            Arrays.parallelPrefix(first, Integer::sum);
            int[] next = first.clone();
            int[] arcs = new int[count];
            for (int arc = 0; arc < count; arc++) {
                arcs[next[nodeOf[arc]]++] = arc;
            }
            return new Adjacency(first, arcs);
        }
    }

    public Arcs(Network network) {
        List<Link> links = network.links();
        int[] at = new int[2 * links.size()];
        for (int link = 0; link < links.size(); link++) {
            at[2 * link] = numbers.computeIfAbsent(links.get(link).from(), id -> numbers.size());
            at[2 * link + 1] = numbers.computeIfAbsent(links.get(link).to(), id -> numbers.size());
        }
        nodes = numbers.size();
        through = new boolean[nodes];
        Arrays.fill(through, true);
        network.nodes().stream()
                .filter(node -> node(node.id()) != NONE)
                .forEach(node -> through[node(node.id())] = node.through());
        int[] degree = new int[nodes];
        Arrays.stream(at).forEach(node -> degree[node]++);
        int[] ends = IntStream.range(0, at.length)
                .filter(end -> at[end] != at[end ^ 1]
                        && (end % 2 == 0 || links.get(end / 2).twoWay()))
                .toArray();
        int[] group = Arrays.stream(ends)
                .map(end -> degree[at[end ^ 1]] == 1 ? 2 : degree[at[end]] == 1 || !through[at[end]] ? 1 : 0)
                .toArray();
        Adjacency groups = Adjacency.of(group, ends.length, 3);
        count = ends.length;
        passable = groups.first[1];
        inner = groups.first[2];
        tail = new int[count];
        head = new int[count];
        link = new int[count];
        minutes = new double[count];
        perCapacity = new double[count];
        b = new double[count];
        power = new double[count];
        ofEnd = new int[at.length];
        intoLeaf = new int[nodes];
        Arrays.fill(ofEnd, NONE);
        Arrays.fill(intoLeaf, NONE);
        for (int arc = 0; arc < count; arc++) {
            int end = ends[groups.arcs[arc]];
            ofEnd[end] = arc;
            link[arc] = end / 2;
            tail[arc] = at[end];
            head[arc] = at[end ^ 1];
            describe(arc, links.get(end / 2), end % 2 == 0);
            if (arc >= inner) {
                intoLeaf[head[arc]] = arc;
            }
        }
        out = Adjacency.of(tail, inner, nodes);
        in = Adjacency.of(head, count, nodes);
    }

    private void describe(int arc, Link link, boolean forwards) {
        Double capacity = forwards ? link.capacity() : link.capacityBack();
        minutes[arc] = forwards ? link.minutes() : link.minutesBack();
        perCapacity[arc] = capacity == null ? 0 : 1 / capacity;
        b[arc] = capacity == null ? 0 : forwards ? link.b() : link.bBack();
        power[arc] = capacity == null ? 1 : forwards ? link.power() : link.powerBack();
    }

    /** {@link #NONE} for a node that no link touches. */
    int node(String id) {
        return numbers.getOrDefault(id, NONE);
    }

    /** {@link #NONE} against a one-way link, and for a loop. */
    int ofEnd(int end) {
        return ofEnd[end];
    }

    String[] nodeIds() {
        String[] ids = new String[nodes];
        numbers.forEach((id, number) -> ids[number] = id);
        return ids;
    }

    int links() {
        return ofEnd.length / 2;
    }

    /** Whether any link has a capacity that slows it. */
    public boolean canCongest() {
        return Arrays.stream(b).anyMatch(factor -> factor > 0);
    }

    /** The times of an empty network, with these links closed. */
    double[] minutesWithout(int[] closedLinks) {
        double[] open = minutes.clone();
        for (int arc : ofLinks(closedLinks)) {
            open[arc] = Double.POSITIVE_INFINITY;
        }
        return open;
    }

    int[] ofLinks(int[] links) {
        return Arrays.stream(links)
                .flatMap(link -> IntStream.of(ofEnd[2 * link], ofEnd[2 * link + 1]))
                .filter(arc -> arc != NONE)
                .toArray();
    }
}
