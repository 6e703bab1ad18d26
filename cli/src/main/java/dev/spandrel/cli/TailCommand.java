package dev.spandrel.cli;

import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "tail", description = "Print the tail table for a list of recorded losses.")
final class TailCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new InvalidInputException(new Fault(null, null, "tail", null, "is not available"));
    }
}
