package dev.spandrel.contracts.events;

import java.util.List;

/**
 * Who made a revision, when and why.
 *
 * @param kind load, change, restore, or time when a threat or an alert began or ended
 * @param sections the sections that differ from the revision before
 */
public record Cause(String kind, String author, String time, String reason, List<String> sections) {}
