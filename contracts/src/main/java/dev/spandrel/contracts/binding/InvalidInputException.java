package dev.spandrel.contracts.binding;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input that was refused, with everything that is wrong with it. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::describe).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(Fault fault) {
        this(List.of(fault));
    }

    /** A fault of a whole file, or of one of its lines. */
    public static InvalidInputException inFile(String file, @Nullable Integer line, String message) {
        return new InvalidInputException(Fault.inFile(file, line, "", message));
    }

    public List<Fault> faults() {
        return faults;
    }
}
