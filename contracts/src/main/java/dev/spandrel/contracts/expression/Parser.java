package dev.spandrel.contracts.expression;

import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.expression.Expression.Operation;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recursive descent, with a bound on length and depth.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | variable | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    private static final int MOST_CHARACTERS = 20_000;
    private static final int MOST_DEPTH = 200;
    private static final int MOST_VARIABLES = 500;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final List<String> FUNCTIONS = List.of("sqrt", "exp", "log", "sin", "cos", "abs", "min", "max");

    private final String text;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> used = new LinkedHashMap<>();
    private final List<Operation> operations = new ArrayList<>();
    private final List<Double> operands = new ArrayList<>();
    private int position;
    private int depth;

    Parser(String text, Iterable<String> names) {
        this.text = text;
        names.forEach(this.names::add);
    }

    Expression parse() throws ParseException {
        if (text.length() > MOST_CHARACTERS) {
            throw new ParseException("may have at most " + MOST_CHARACTERS + " characters", MOST_CHARACTERS);
        }
        sum();
        if (!atEnd()) {
            throw expected("an operator");
        }
        return new Expression(
                operations.toArray(Operation[]::new),
                operands.stream().mapToDouble(Double::doubleValue).toArray(),
                List.copyOf(used.keySet()));
    }

    private void sum() throws ParseException {
        product();
        for (char sign = takeAny("+-"); sign != 0; sign = takeAny("+-")) {
            product();
            emit(sign == '+' ? Operation.ADD : Operation.SUBTRACT, 0);
        }
    }

    private void product() throws ParseException {
        signed();
        for (char sign = takeAny("*/"); sign != 0; sign = takeAny("*/")) {
            if (sign == '*' && text.startsWith("*", position)) {
                throw fault(position - 1, "write a power with ^");
            }
            signed();
            emit(sign == '*' ? Operation.MULTIPLY : Operation.DIVIDE, 0);
        }
    }

    private void signed() throws ParseException {
        if (++depth > MOST_DEPTH) {
            throw fault(position, "may be nested at most " + MOST_DEPTH + " deep");
        }
        char sign = takeAny("+-");
        if (sign != 0) {
            signed();
            if (sign == '-') {
                emit(Operation.NEGATE, 0);
            }
        } else {
            atom();
            if (takeAny("^") != 0) {
                signed();
                emit(Operation.POWER, 0);
            }
        }
        depth--;
    }

    private void atom() throws ParseException {
        if (takeAny("(") != 0) {
            sum();
            close();
            return;
        }
        int start = position;
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            double value = Double.parseDouble(number);
            if (Double.isInfinite(value)) {
                throw fault(start, "the number is too large");
            }
            emit(Operation.NUMBER, value);
            return;
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw expected("a number, a variable or (");
        } else if (takeAny("(") != 0) {
            call(name, start);
        } else if (!names.contains(name)) {
            throw fault(start, name + " is not among the variables" + Faults.suggestion(name, names));
        } else {
            emit(Operation.VARIABLE, used.computeIfAbsent(name, unseen -> used.size()));
            if (used.size() > MOST_VARIABLES) {
                throw fault(start, "may use at most " + MOST_VARIABLES + " variables");
            }
        }
    }

    private void call(String name, int start) throws ParseException {
        if (!FUNCTIONS.contains(name)) {
            throw fault(start, name + " is not a function; the functions are " + String.join(", ", FUNCTIONS));
        }
        Operation operation = Operation.valueOf(name.toUpperCase(Locale.ROOT));
        boolean several = operation == Operation.MIN || operation == Operation.MAX;
        int arguments = 1;
        sum();
        while (takeAny(",") != 0) {
            sum();
            emit(operation, 0);
            arguments++;
        }
        close();
        if (several != (arguments > 1)) {
            throw fault(start, name + (several ? " takes two or more arguments" : " takes one argument"));
        }
        if (!several) {
            emit(operation, 0);
        }
    }

    private void close() throws ParseException {
        if (takeAny(")") == 0) {
            throw expected("an operator or )");
        }
    }

    private void emit(Operation operation, double operand) {
        operations.add(operation);
        operands.add(operand);
    }

    /** Skips white space first. */
    private boolean atEnd() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position == text.length();
    }

    /** The next character if it is one of these, else 0. */
    private char takeAny(String characters) {
        return !atEnd() && characters.indexOf(text.charAt(position)) >= 0 ? text.charAt(position++) : 0;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private ParseException expected(String what) {
        String found = atEnd() ? "the end" : Character.toString(text.codePointAt(position));
        return fault(position, "expected " + what + ", found " + found);
    }

    private static ParseException fault(int offset, String message) {
        return new ParseException("at character " + (offset + 1) + ": " + message, offset);
    }
}
