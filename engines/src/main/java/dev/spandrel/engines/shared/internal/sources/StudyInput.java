package dev.spandrel.engines.shared.internal.sources;

import dev.spandrel.contracts.study.Provenance;
import dev.spandrel.contracts.study.Provenance.Origin;
import dev.spandrel.contracts.study.Uncertain;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One input, or one group of them, at the place where the study writes it.
 *
 * @param figure none if the losses that rest on it are not in proportion to one number
 */
public record StudyInput(List<String> steps, @Nullable Uncertain figure, boolean placeholder) {

    private static final Set<String> SHARES = Set.of("fatalityRate", "probability", "by");

    /** An input that losses are linear in. */
    public static StudyInput linear(Provenance provenance, String... steps) {
        List<String> path = List.of(steps);
        return new StudyInput(
                path, provenance.figure(path), provenance.origin(path).isPlaceholder());
    }

    /** The placeholders that are marked at or below a place. */
    public static List<StudyInput> placeholders(Provenance provenance, String... steps) {
        return provenance.placeholdersAt(steps).stream()
                .map(path -> new StudyInput(path, null, true))
                .toList();
    }

    public Origin origin(Provenance provenance) {
        return provenance.origin(steps);
    }

    public String key() {
        return steps.get(steps.size() - 1);
    }

    /** Whether losses go by 1 less its value. */
    public boolean protects() {
        return isMethodOf("protection");
    }

    public boolean isShare() {
        return SHARES.contains(key()) || protects() || isMethodOf("susceptibility");
    }

    private boolean isMethodOf(String field) {
        return steps.size() == 4 && steps.get(2).equals(field);
    }
}
