package dev.spandrel.engines;

import dev.spandrel.contracts.results.Tables;
import java.util.List;
import java.util.Map;

/**
 * What a stage found.
 *
 * @param tables the results that users see
 * @param handoffs what later stages need, by the name of the variant: a record of numbers, text, arrays, lists and
 *     maps. An object that is handed over again, for another variant or revision, is stored only once.
 */
public record Findings(Tables tables, List<String> warnings, Map<String, ? extends Record> handoffs) {}
