package dev.spandrel.infra;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A process of the stack.
 *
 * @param server whether it is a store or a broker, which must outlive the services
 * @param preparation runs before every start, since the data may have gone in between
 */
record Child(
        String name,
        boolean server,
        List<String> command,
        Map<String, String> environment,
        Preparation preparation,
        Probe probe) {
    /** Work that a process needs done first. */
    interface Preparation {
        Preparation NONE = () -> {};

        void run() throws IOException, InterruptedException;
    }
}
