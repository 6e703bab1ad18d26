package dev.spandrel.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.binding.Scalars;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Makes a study's ids from what other formats call things. */
public final class Ids {
    private static final Pattern WHOLE = Pattern.compile("-?[0-9]++\\.0++");

    private final Map<String, Integer> uses = new HashMap<>();

    /** Tools that keep ids as floating-point numbers write 12 as 12.0. */
    public static String of(String cell) {
        String id = cell.strip();
        return id.endsWith("0") && WHOLE.matcher(id).matches() ? id.substring(0, id.indexOf('.')) : id;
    }

    /** Shortens a long name to an id, by a digest that keeps different names apart. */
    public static String fit(String name) {
        if (name.length() <= Scalars.MAX_ID_LENGTH) {
            return name;
        }
        String digest = UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
        return name.substring(0, Scalars.MAX_ID_LENGTH - digest.length()) + digest;
    }

    /** The name itself the first time, then NAME#2 and so on. */
    public String next(String name) {
        int use = uses.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + "#" + use;
    }
}
