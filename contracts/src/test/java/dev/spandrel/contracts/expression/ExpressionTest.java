package dev.spandrel.contracts.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.text.ParseException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static double evaluate(String text) throws ParseException {
        Expression expression = Expression.parse(text, List.of("x", "load"));
        double[] values = expression.variables().stream()
                .mapToDouble(name -> name.equals("x") ? 3 : 10)
                .toArray();
        return expression.evaluate(values, new double[expression.size()]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load - x - 1                  | 6
            load / 5 / 2                  | 1
            1 + 2 * x                     | 7
            -x^2                          | -9
            2^x^2                         | 512
            2^-1 * -(x - +1)              | -1
            .5e1 + 1. + 2E-1              | 6.2
            min(load, x, 4) + max(x, -1)  | 6
            sqrt(abs(-x * x))             | 3
            log(exp(x)) + sin(0) + cos(0) | 4
            """)
    void followsTheRulesOfArithmetic(String text, double value) throws ParseException {
        assertThat(evaluate(text)).isCloseTo(value, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x - laod    | at character 5: laod is not among the variables; did you mean load?
            x +         | found the end
            2 x         | expected an operator, found x
            (x          | expected an operator or )
            x ** 2      | write a power with ^
            tan(x)      | tan is not a function
            sqrt(x, 2)  | takes one argument
            min(x)      | takes two or more
            1e999       | too large
            x < 2       | found <
            """)
    void saysWhereTheTextGoesWrong(String text, String message) {
        assertThatThrownBy(() -> evaluate(text))
                .isInstanceOf(ParseException.class)
                .hasMessageContaining(message);
    }

    @Test
    void boundsLengthAndDepthButNotTheNumberOfTerms() throws ParseException {
        assertThat(evaluate("x" + "+x".repeat(9000))).isEqualTo(27_003);
        assertThatThrownBy(() -> evaluate("x" + "+x".repeat(10_000))).hasMessageContaining("characters");
        for (String opening : List.of("(", "-", "x^", "abs(")) {
            assertThatThrownBy(() -> evaluate(opening.repeat(4000))).hasMessageContaining("nested");
        }
    }
}
