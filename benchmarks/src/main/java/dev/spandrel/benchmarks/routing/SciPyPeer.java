package dev.spandrel.benchmarks.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.Json;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.Objects;
import java.util.Optional;

/** Runs closures.py, which times itself, so that neither Python's start nor the reading of the problem counts. */
final class SciPyPeer {
    private SciPyPeer() {}

    /** Empty if this interpreter is missing, or has no SciPy. */
    static Optional<Problem.Answer> run(String python, Problem problem) throws IOException, InterruptedException {
        if (!hasSciPy(python)) {
            return Optional.empty();
        }
        Process process = new ProcessBuilder(python, "-c", script())
                .redirectError(Redirect.INHERIT)
                .start();
        Json.MAPPER.writeValue(process.getOutputStream(), problem);
        String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the SciPy run failed with exit code " + process.exitValue());
        }
        return Optional.of(Json.read(answer, Problem.Answer.class));
    }

    private static boolean hasSciPy(String python) throws InterruptedException {
        try {
            ProcessBuilder probe = new ProcessBuilder(python, "-c", "import scipy").redirectError(Redirect.DISCARD);
            return probe.start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static String script() throws IOException {
        try (InputStream in = Objects.requireNonNull(SciPyPeer.class.getResourceAsStream("closures.py"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
