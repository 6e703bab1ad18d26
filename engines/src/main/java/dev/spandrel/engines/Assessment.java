package dev.spandrel.engines;

import dev.spandrel.contracts.results.Catalogue;
import dev.spandrel.contracts.results.Tables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results of the whole chain. */
public record Assessment(Tables tables, List<String> warnings) {
    /** The results as users get them: each table under its name, then the warnings. */
    public Map<String, Object> document() {
        Map<String, Object> document = new LinkedHashMap<>();
        Catalogue.all().forEach(table -> document.put(table.name(), tables.get(table)));
        document.put("warnings", warnings);
        return document;
    }
}
