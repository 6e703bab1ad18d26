package dev.spandrel.contracts.expression;

import java.text.ParseException;
import java.util.List;

/** Arithmetic over named variables, held in postfix order. It can do nothing but compute a number. */
public final class Expression {
    private final Operation[] operations;
    private final double[] operands;
    private final List<String> variables;

    /** One step of the program. NUMBER and VARIABLE have an operand: the value, or the variable's position. */
    enum Operation {
        NUMBER,
        VARIABLE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        MIN,
        MAX,
        NEGATE,
        SQRT,
        EXP,
        LOG,
        SIN,
        COS,
        ABS
    }

    Expression(Operation[] operations, double[] operands, List<String> variables) {
        this.operations = operations;
        this.operands = operands;
        this.variables = variables;
    }

    /**
     * Reads an expression that may use the given names.
     *
     * @throws ParseException with a message for the user that says where the text goes wrong
     */
    public static Expression parse(String text, Iterable<String> names) throws ParseException {
        return new Parser(text, names).parse();
    }

    /** The variables that it uses, in the order in which they first appear. */
    public List<String> variables() {
        return variables;
    }

    /** The number of steps in one evaluation. */
    public int size() {
        return operations.length;
    }

    /**
     * NaN where it is undefined, as for the root of a negative number.
     *
     * @param values in the order of {@link #variables()}
     * @param stack room to work in, of at least {@link #size()}
     */
    public double evaluate(double[] values, double[] stack) {
        int depth = 0;
        double top = 0;
        for (int i = 0; i < operations.length; i++) {
            top = switch (operations[i]) {
                case NUMBER -> {
                    stack[depth++] = top;
                    yield operands[i];
                }
                case VARIABLE -> {
                    stack[depth++] = top;
                    yield values[(int) operands[i]];
                }
                case ADD -> stack[--depth] + top;
                case SUBTRACT -> stack[--depth] - top;
                case MULTIPLY -> stack[--depth] * top;
                case DIVIDE -> stack[--depth] / top;
                case POWER -> Math.pow(stack[--depth], top);
                case MIN -> Math.min(stack[--depth], top);
                case MAX -> Math.max(stack[--depth], top);
                case NEGATE -> -top;
                case SQRT -> Math.sqrt(top);
                case EXP -> Math.exp(top);
                case LOG -> Math.log(top);
                case SIN -> Math.sin(top);
                case COS -> Math.cos(top);
                case ABS -> Math.abs(top);
            };
        }
        return top;
    }
}
