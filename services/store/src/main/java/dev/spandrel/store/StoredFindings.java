package dev.spandrel.store;

import java.util.List;
import java.util.Map;

/**
 * What a stage keeps beside its tables.
 *
 * @param handoffs the hash of what it hands on, by the name of the variant
 */
public record StoredFindings(List<String> warnings, Map<String, String> handoffs) {}
