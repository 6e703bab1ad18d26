package dev.spandrel.formats.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads YAML and JSON, telling them apart by their content. */
public final class Documents {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"");

    private Documents() {}

    /**
     * Notes the origin of every node in {@code faults}, and adds a fault for each key that is given twice.
     *
     * @throws InvalidInputException if the text cannot be parsed
     */
    public static JsonNode parse(String file, String text, Faults faults) {
        if (!JSON_START.matcher(text).lookingAt()) {
            return YamlReader.read(file, text, faults);
        }
        try {
            return JsonReader.read(file, text, faults);
        } catch (InvalidInputException notJson) {
            if (file.toLowerCase(Locale.ROOT).endsWith("json")) {
                throw notJson;
            }
            // YAML in flow style can start just like JSON.
            try {
                return YamlReader.read(file, text, faults);
            } catch (InvalidInputException notYaml) {
                throw notJson;
            }
        }
    }
}
