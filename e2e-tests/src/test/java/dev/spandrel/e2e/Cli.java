package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the `spandrel` command. */
public record Cli(int code, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Cli run(Map<String, String> environment, String... arguments) {
        return exec(
                environment,
                Stream.concat(Stream.of(Platform.HOME.resolve("spandrel").toString()), Arrays.stream(arguments))
                        .toList());
    }

    static Cli exec(Map<String, String> environment, List<String> command) {
        try {
            Path err = Files.createTempFile("spandrel", ".err");
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            Cli result = new Cli(process.onExit().join().exitValue(), out, Files.readString(err));
            Files.delete(err);
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its standard output, which it must have finished well. */
    public String ok() {
        assertThat(code).as(err).isZero();
        return out;
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
