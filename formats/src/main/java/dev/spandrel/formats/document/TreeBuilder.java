package dev.spandrel.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.binding.Origins;
import dev.spandrel.contracts.binding.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Assembles a document from a parser's events, noting the line of each node and holding it to the limits. */
final class TreeBuilder {
    static final int MAX_NESTING = 32;
    static final int MAX_VALUES = 10_000_000;

    private final String file;
    private final Faults faults;
    private final Deque<Open> open = new ArrayDeque<>();
    private JsonNode root = MissingNode.getInstance();
    private Origins.Origin origin;
    private long values;

    private static final class Open {
        final Place place;

        @Nullable
        String key;

        int keyLine;

        Open(Place place) {
            this.place = place;
        }
    }

    TreeBuilder(String file, Faults faults) {
        this.file = file;
        this.faults = faults;
        this.origin = new Origins.Origin(file, 1);
    }

    boolean expectsKey() {
        Open top = open.peek();
        return top != null && top.place.node().isObject() && top.key == null;
    }

    void key(String key, int line) {
        Open top = open.element();
        if (top.place.node().has(key)) {
            Place place = top.place.get(key);
            faults.add(new Fault(file, line, place.field(), place.pointer(), "this key is given twice"));
        }
        top.key = key;
        top.keyLine = line;
    }

    /** A value goes by the line of its key, which is where a person looks for it. */
    Place add(JsonNode node, int line) {
        Open top = open.peek();
        int at = top != null && top.key != null ? top.keyLine : line;
        if (origin.line() != at) {
            origin = new Origins.Origin(file, at);
        }
        faults.origins().record(node, origin);
        return attach(node, line);
    }

    /** Adds a node that stands elsewhere in the document too. */
    Place attach(JsonNode node, int line) {
        if (++values > MAX_VALUES) {
            throw refusal(line, "has more than the limit of " + MAX_VALUES + " values");
        }
        Open top = open.peek();
        if (top == null) {
            root = node;
            return Place.root(node);
        }
        if (top.place.node() instanceof ArrayNode list) {
            return top.place.item(list.add(node).size() - 1);
        }
        String key = Objects.requireNonNull(top.key);
        top.key = null;
        ((ObjectNode) top.place.node()).set(key, node);
        return top.place.child(key, node);
    }

    void start(JsonNode container, int line) {
        checkNesting(1, line);
        open.push(new Open(add(container, line)));
    }

    void checkNesting(int more, int line) {
        if (open.size() + more > MAX_NESTING) {
            throw refusal(line, "is nested deeper than the limit of " + MAX_NESTING + " levels");
        }
    }

    JsonNode end() {
        return open.pop().place.node();
    }

    JsonNode finish() {
        if (root.isMissingNode() || root.isNull()) {
            throw refusal(1, "is empty");
        }
        faults.origins().addDocument(root);
        return root;
    }

    InvalidInputException refusal(int line, String message) {
        Open top = open.peek();
        Place place = top == null ? Place.root(root) : top.key == null ? top.place : top.place.get(top.key);
        return new InvalidInputException(new Fault(file, line, place.field(), place.pointer(), message));
    }
}
