package dev.spandrel.formats.losses;

import java.util.List;
import java.util.regex.Pattern;

/** The two ways in which spreadsheets write money: 1,234.5 and 1.234,5. A column keeps to one. */
final class Amounts {
    private static final Amounts POINT = new Amounts(",", ".");
    private static final Amounts COMMA = new Amounts(".", ",");
    private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc}\\h?|\\h?\\p{Sc}$");
    private static final int LONGEST = 100;

    private final String thousands;
    private final String decimal;
    private final Pattern form;

    private Amounts(String thousands, String decimal) {
        this.thousands = thousands;
        this.decimal = decimal;
        form = Pattern.compile(
                "[-+]?(([1-9][0-9]{0,2}([T][0-9]{3})++|[0-9]++)([D][0-9]*+)?|[D][0-9]++)([eE][-+]?[0-9]{1,4})?"
                        .replace("T", thousands)
                        .replace("D", decimal));
    }

    /** The way that reads more of the cells. Where both read them all, as with 1,234, semicolons suggest the comma. */
    static Amounts of(List<String> cells, boolean semicolons) {
        long lead = 0;
        for (String cell : cells) {
            lead += (COMMA.reads(cell) ? 1 : 0) - (POINT.reads(cell) ? 1 : 0);
        }
        return lead > 0 || (lead == 0 && semicolons) ? COMMA : POINT;
    }

    static boolean isAmount(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    private boolean reads(String cell) {
        return !Double.isNaN(parse(cell));
    }

    /** NaN unless the cell holds a finite number. */
    double parse(String cell) {
        String bare = cell.length() > LONGEST ? "" : CURRENCY.matcher(cell).replaceFirst("");
        double value = form.matcher(bare).matches()
                ? Double.parseDouble(bare.replace(thousands, "").replace(decimal, "."))
                : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
