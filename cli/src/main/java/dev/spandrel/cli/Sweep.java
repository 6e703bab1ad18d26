package dev.spandrel.cli;

import dev.spandrel.contracts.study.Study;
import java.time.Instant;

/** Assesses a study at each of several values of one input. */
final class Sweep {
    private Sweep() {}

    static void print(Study study, String vary, Instant at, boolean json, Terminal terminal) {
        terminal.err().println("--vary is not available");
    }
}
