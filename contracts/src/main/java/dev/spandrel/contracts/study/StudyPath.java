package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Shape;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in the study format, such as {@code assetTypes[bridge].damage.cost}. It need not exist in any one study.
 *
 * @param type what stands there
 * @param fallback the default there, if there is one
 */
record StudyPath(
        List<String> steps,
        String text,
        Type type,
        @Nullable JsonNode fallback) {

    static final String ANY = "*";

    private static final StudyPath ROOT = new StudyPath(List.of(), "", Study.class, null);
    private static final Pattern STEP = Pattern.compile("\\G(?:\\[(.+?)](?=$|[.\\[])|(?:^|\\.)([^.\\[\\]]+))");
    private static final Pattern PLAIN_KEY = Pattern.compile("[^.\\[\\]]+");
    private static final Set<Class<?>> WHOLE = Set.of(Uncertain.class, Area.class, Line.class, Redistribution.class);
    private static final int MOST_STEPS = 32;

    /** @throws IllegalArgumentException with what is wrong, in words for the user */
    static StudyPath parse(String text) {
        List<String> steps = new ArrayList<>();
        Matcher matcher = STEP.matcher(text);
        int end = 0;
        while (steps.size() < MOST_STEPS && matcher.find()) {
            steps.add(matcher.group(1) != null ? matcher.group(1) : matcher.group(2));
            end = matcher.end();
        }
        if (steps.isEmpty() || end < text.length()) {
            throw new IllegalArgumentException("the path must look like assetTypes[bridge].damage.cost");
        }
        return of(steps);
    }

    static StudyPath of(List<String> steps) {
        StudyPath path = ROOT;
        for (String step : steps) {
            path = path.then(step);
        }
        return path;
    }

    Section section() {
        return sectionOf(steps.get(0));
    }

    private static Section sectionOf(String key) {
        for (Section section : Section.values()) {
            if (section.key().equals(key) && section != Section.SOURCES) {
                return section;
            }
        }
        List<String> keys = Arrays.stream(Section.values()).map(Section::key).toList();
        throw new IllegalArgumentException("no section of inputs is called " + key + Faults.suggestion(key, keys));
    }

    /** Whether the next step picks an item of a list. */
    boolean isList() {
        return steps.size() == 1
                ? section().isList()
                : type instanceof ParameterizedType generic && generic.getRawType() == List.class;
    }

    StudyPath then(String step) {
        if (steps.isEmpty()) {
            return new StudyPath(List.of(step), step, sectionOf(step).type(), null);
        }
        List<String> longer = Stream.concat(steps.stream(), Stream.of(step)).toList();
        String named = text + (!isList() && PLAIN_KEY.matcher(step).matches() ? "." + step : "[" + step + "]");
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return new StudyPath(longer, named, arguments[arguments.length - 1], null);
        }
        if (isList() || type == ObjectNode.class) {
            return new StudyPath(longer, named, type, null);
        }
        if (!(type instanceof Class<?> holder) || !holder.isRecord() || WHOLE.contains(holder)) {
            throw new IllegalArgumentException(text + " is one input, so it has no " + step);
        }
        Shape shape = Shape.of(holder);
        Shape.Field field = shape.fields().stream()
                .filter(each -> each.name().equals(step))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        text + " has no key " + step + Faults.suggestion(step, shape.keys())));
        return new StudyPath(longer, named, field.type(), field.fallback());
    }

    /** Whether this value is one input, and not a group of them. */
    boolean isLeaf(JsonNode value) {
        return WHOLE.contains(type)
                || value.has("dist")
                || !(value.isObject() || value.path(0).isObject());
    }

    /** Whether the format has further keys below it. */
    boolean isGroup() {
        Type held = isList() && type instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : type;
        return held instanceof ParameterizedType generic
                ? generic.getRawType() == Map.class
                : ((Class<?>) held).isRecord() && !WHOLE.contains(held);
    }

    /** Whether the two agree for as far as both go. */
    boolean meets(List<String> other) {
        for (int i = 0; i < Math.min(steps.size(), other.size()); i++) {
            if (!steps.get(i).equals(ANY) && !steps.get(i).equals(other.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** What a list's item is called in a path: its id, or else its position. */
    static String stepTo(JsonNode item, int position) {
        String id = Merge.idOf(item);
        return id.isEmpty() ? String.valueOf(position) : id;
    }

    /** What stands at these steps below a node; a missing node if nothing does. */
    static JsonNode below(JsonNode from, List<String> steps) {
        JsonNode node = from;
        for (String step : steps) {
            node = node.isArray() ? item(node, step) : node.path(step);
        }
        return node.isNull() ? MissingNode.getInstance() : node;
    }

    private static JsonNode item(JsonNode list, String step) {
        for (int i = 0; i < list.size(); i++) {
            if (stepTo(list.path(i), i).equals(step)) {
                return list.path(i);
            }
        }
        return MissingNode.getInstance();
    }
}
