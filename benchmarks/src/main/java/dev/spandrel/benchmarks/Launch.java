package dev.spandrel.benchmarks;

import dev.spandrel.contracts.binding.InvalidInputException;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Runs a benchmark's command, and exits with the codes that the other commands use. */
public final class Launch {
    private Launch() {}

    public static void run(Callable<Integer> benchmark, String... args) {
        System.exit(status(benchmark, args));
    }

    public static int status(Callable<Integer> benchmark, String... args) {
        return new CommandLine(benchmark)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (failure instanceof InvalidInputException invalid) {
                        invalid.faults().forEach(fault -> System.err.println(fault.describe()));
                        return 2;
                    }
                    if (failure instanceof IOException) {
                        System.err.println("spandrel: " + failure.getMessage());
                        return 1;
                    }
                    throw failure;
                })
                .execute(args);
    }
}
