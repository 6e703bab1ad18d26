package dev.spandrel.contracts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comment on a record or an enum constant of this module, as Markdown.
 *
 * @param summary its first paragraph, or empty. Later paragraphs are for Java callers only
 * @param parameters what each {@code @param} says, as a sentence
 */
record Javadoc(String summary, Map<String, String> parameters) {
    private static final Pattern VALUE = Pattern.compile("\\{@value \\w*#(\\w+)}");
    private static final Pattern CODE = Pattern.compile("\\{@(?:code|link) ((?:[^{}]|\\{[^{}]*})*)}");

    static Javadoc of(Class<?> record) {
        return before(record, "record " + record.getSimpleName() + "\\b");
    }

    static Javadoc of(Enum<?> constant) {
        return before(constant.getDeclaringClass(), constant.name() + "\\b");
    }

    private static Javadoc before(Class<?> type, String declaration) {
        String source = source(type);
        Matcher end = Pattern.compile("\\*/\\s*(?:@\\w+(?:\\([^)]*\\))?\\s+|public )*" + declaration)
                .matcher(source);
        if (!end.find()) {
            return new Javadoc("", Map.of());
        }
        String comment = source.substring(source.lastIndexOf("/**", end.start()) + 3, end.start())
                .replaceAll("(?m)^ *\\*", "")
                .replaceAll("\\s+", " ");
        List<String> blocks = List.of(markdown(comment, type).split("@param ", -1));
        Map<String, String> parameters = new HashMap<>();
        for (String block : blocks.subList(1, blocks.size())) {
            String[] words = block.split(" ", 2);
            parameters.put(words[0], sentence(words[1]));
        }
        return new Javadoc(sentence(blocks.get(0).replaceFirst("<p>.*", "")), parameters);
    }

    private static String source(Class<?> type) {
        String file = type.getNestHost().getName().replace('.', '/') + ".java";
        try {
            return Files.readString(Path.of(System.getProperty("spandrel.home"), "contracts/src/main/java", file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String markdown(String comment, Class<?> type) {
        String text = VALUE.matcher(comment).replaceAll(match -> constant(type, match));
        // JSON has neither NaN nor infinity, and the results write both as null.
        return CODE.matcher(text).replaceAll("`$1`").replaceAll("\\bNaN\\b|\\binfinite(?= if)", "null");
    }

    private static String constant(Class<?> type, MatchResult name) {
        for (Class<?> owner : List.of(type, type.getNestHost())) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name.group(1))) {
                    return String.format(Locale.ROOT, "%,f", valueOf(field)).replaceFirst("\\.?0*$", "");
                }
            }
        }
        throw new IllegalArgumentException(type + " has no constant " + name.group(1));
    }

    private static double valueOf(Field constant) {
        try {
            constant.setAccessible(true);
            return ((Number) Objects.requireNonNull(constant.get(null))).doubleValue();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String sentence(String words) {
        String text = words.strip();
        return text.isEmpty()
                ? ""
                : Character.toUpperCase(text.charAt(0)) + text.substring(1) + (text.endsWith(".") ? "" : ".");
    }
}
