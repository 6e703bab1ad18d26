package dev.spandrel.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** A command that talks to a running platform. */
abstract class ClientCommand implements Callable<Integer> {
    @Mixin
    Terminal terminal;

    @Mixin
    Connection connection;
}
