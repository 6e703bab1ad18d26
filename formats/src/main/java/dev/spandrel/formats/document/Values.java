package dev.spandrel.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Makes value nodes. Jackson shares its small numbers, booleans and nulls, but each of ours needs its own origin. */
final class Values {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9][0-9]*)(\\.[0-9]*)?|\\.[0-9]+)([eE][-+]?[0-9]{1,4})?");
    private static final int LONGEST_NUMBER = 100;

    private Values() {}

    static JsonNode flag(boolean value) {
        return new BooleanNode(value) {};
    }

    static JsonNode nothing() {
        return new NullNode() {};
    }

    /** A plain YAML scalar. Digits that start with 0 stay text, so that the id 007 is not 7. */
    static JsonNode plain(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> nothing();
            case "true", "True", "TRUE" -> flag(true);
            case "false", "False", "FALSE" -> flag(false);
            case ".nan", ".NaN", ".NAN", "NaN" -> new DoubleNode(Double.NaN);
            case ".inf", ".Inf", ".INF", "+.inf", "Infinity" -> new DoubleNode(Double.POSITIVE_INFINITY);
            case "-.inf", "-.Inf", "-.INF", "-Infinity" -> new DoubleNode(Double.NEGATIVE_INFINITY);
            default ->
                text.length() <= LONGEST_NUMBER && NUMBER.matcher(text).matches() ? number(text) : new TextNode(text);
        };
    }

    private static JsonNode number(String text) {
        BigDecimal value = new BigDecimal(text);
        return value.scale() == 0 && value.precision() < 10 ? new IntNode(value.intValue()) : new DecimalNode(value);
    }
}
