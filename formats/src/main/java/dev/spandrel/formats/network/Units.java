package dev.spandrel.formats.network;

import dev.spandrel.formats.input.Options;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The units in which files give lengths, speeds and times. */
public final class Units {
    private Units() {}

    /** A unit of length. */
    public enum Length {
        METRES(1),
        KILOMETRES(1000),
        FEET(0.3048),
        MILES(1609.344);

        final double metres;

        Length(double metres) {
            this.metres = metres;
        }

        static @Nullable Length named(String word) {
            return switch (word.toLowerCase(Locale.ROOT).replaceFirst("s$", "")) {
                case "m", "meter", "metre" -> METRES;
                case "km", "kilometer", "kilometre" -> KILOMETRES;
                case "ft", "foot", "feet" -> FEET;
                case "mi", "mile" -> MILES;
                default -> null;
            };
        }

        Speed usualSpeed() {
            return this == FEET || this == MILES ? Speed.MPH : Speed.KPH;
        }
    }

    /** A unit of speed. */
    public enum Speed {
        KPH(1),
        MPH(1.609344);

        final double kph;

        Speed(double kph) {
            this.kph = kph;
        }

        static @Nullable Speed named(String word) {
            String plain = word.toLowerCase(Locale.ROOT).replace("/", "");
            return plain.endsWith("mph") ? MPH : plain.matches(".*(kph|kmh|kmph)") ? KPH : null;
        }
    }

    /** A unit of time. */
    public enum Time {
        SECONDS(1.0 / 60),
        MINUTES(1),
        HOURS(60);

        private final double minutes;

        Time(double minutes) {
            this.minutes = minutes;
        }

        /** The minutes in one of the file's units, as its {@code timeUnit} option says. */
        public static double minutesPerUnit(Options options, Time usual) {
            return Objects.requireNonNullElse(options.choice("timeUnit", Time.class), usual).minutes;
        }
    }

    public static double minutes(double metres, double kph) {
        return metres * 60 / (1000 * kph);
    }
}
