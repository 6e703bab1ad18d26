package dev.spandrel.gateway.access;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.study.Section;
import dev.spandrel.gateway.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whoever a request or a signed change comes from.
 *
 * @param studies those that the role holds for; null for all
 */
public record Caller(String name, Role role, @Nullable List<String> studies) {
    /** The platform itself, under a name that no token can have. */
    public static Caller system(String name) {
        return new Caller("system:" + name, Role.ADMIN, null);
    }

    public boolean sees(String study) {
        return studies == null || studies.contains(study);
    }

    /** The sections that it may change. */
    public List<String> sections() {
        return Arrays.stream(Section.values())
                .map(Section::key)
                .filter(role::writes)
                .toList();
    }

    public void requireWriterOf(List<String> keys) {
        List<String> refused =
                keys.stream().filter(key -> !role.writes(key)).distinct().toList();
        if (!refused.isEmpty()) {
            throw Problem.forbidden(
                    "The role " + Json.word(role) + " may not change " + String.join(", ", refused) + ".");
        }
    }
}
