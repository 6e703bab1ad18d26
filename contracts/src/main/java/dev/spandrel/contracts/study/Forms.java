package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Binder;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.List;
import java.util.Map;

/** The types that a study writes in a form of their own, and their readers. */
final class Forms {
    private static final Map<Class<?>, Binder.Reader> READERS = Map.of(
            Uncertain.class, UncertainReader::read,
            Line.class, (binder, place, field) -> GeometryReader.line(binder, place),
            Area.class, (binder, place, field) -> GeometryReader.area(binder, place),
            Redistribution.class, (binder, place, field) -> redistribution(binder, place));

    private Forms() {}

    static Binder binder(Faults faults) {
        return new Binder(faults, READERS);
    }

    private static Redistribution redistribution(Binder binder, Place place) {
        if (place.node().isObject()) {
            binder.faults().refuseUnknownKeys(place, List.of("step"));
            return new Redistribution(
                    Redistribution.Rule.STEP, binder.scalars().number(place.get("step"), Bounds.NON_NEGATIVE));
        }
        Redistribution.Rule rule = switch (place.node().asText()) {
            case "equal" -> Redistribution.Rule.EQUAL;
            case "none" -> Redistribution.Rule.NONE;
            default -> binder.scalars().refuse(place, "equal, none or {step: NUMBER}", Redistribution.Rule.EQUAL);
        };
        return new Redistribution(rule, 0);
    }
}
