package dev.spandrel.contracts.events;

import dev.spandrel.contracts.binding.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a record on the changes topic made no revision.
 *
 * @param study none if the record could not be read
 */
public record Rejection(@Nullable String study, int partition, long offset, String reason, List<Fault> faults) {}
