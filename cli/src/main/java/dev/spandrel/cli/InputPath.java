package dev.spandrel.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.study.Merge;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An input of a study, named as faults name it: {@code structures[deck].load.cov}. An item of a list goes by its id,
 * by its position from 0 if it has none, or by {@code *} for all; a dot may stand for the brackets.
 */
record InputPath(List<String> steps) {
    private static final Pattern STEP = Pattern.compile("\\[([^\\]]+)]|(?:^|\\.)([^.\\[\\]]+)");
    private static final int MOST_STEPS = 32;

    static InputPath parse(String text) {
        List<String> steps = new ArrayList<>();
        Matcher matcher = STEP.matcher(text);
        int position = 0;
        while (steps.size() < MOST_STEPS && matcher.find() && matcher.start() == position) {
            steps.add(matcher.group(1) != null ? matcher.group(1) : matcher.group(2));
            position = matcher.end();
        }
        if (steps.isEmpty() || position < text.length()) {
            throw refusal("the path must look like structures[deck].load.cov");
        }
        return new InputPath(steps);
    }

    static InvalidInputException refusal(String message) {
        return Spandrel.badOption("--vary", message);
    }

    /** Sets the input in the document, or removes it if the value is null. */
    void set(ObjectNode document, JsonNode value) {
        set(document, 0, value);
    }

    private void set(JsonNode node, int depth, JsonNode value) {
        String step = steps.get(depth);
        boolean last = depth + 1 == steps.size();
        if (node instanceof ObjectNode object) {
            if (!last) {
                set(object.hasNonNull(step) ? object.path(step) : object.putObject(step), depth + 1, value);
            } else if (value.isNull()) {
                object.remove(step);
            } else {
                object.set(step, value);
            }
        } else if (!node.isArray()) {
            throw refusal(above(depth) + " is a plain value, so it has no " + step);
        } else if (last) {
            throw refusal("name a field of " + above(depth) + "[" + step + "]");
        } else {
            items(node, depth).forEach(item -> set(item, depth + 1, value));
        }
    }

    private List<JsonNode> items(JsonNode list, int depth) {
        String step = steps.get(depth);
        List<JsonNode> named = list.valueStream()
                .filter(item -> step.equals("*") || step.equals(Merge.idOf(item)))
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        // Where items have ids, a number that matches none is a mistake and not a position.
        if (step.matches("\\d{1,9}")
                && list.has(Integer.parseInt(step))
                && !list.path(0).has("id")) {
            return List.of(list.path(Integer.parseInt(step)));
        }
        List<String> ids = list.valueStream().map(Merge::idOf).toList();
        throw refusal(above(depth) + " has no item " + step + Faults.suggestion(step, ids));
    }

    private String above(int depth) {
        return String.join(".", steps.subList(0, depth));
    }
}
