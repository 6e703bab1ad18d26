package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The packaged platform, started as a user starts it. Most tests share one, and each uses studies of its own. */
public final class Platform implements AutoCloseable {
    public static final Path HOME = Path.of(System.getProperty("spandrel.home"));
    public static final Duration PATIENCE = Duration.ofSeconds(120);

    private static Platform shared;

    private final Path launcher;
    private final Path data;
    private final int port = freePort();
    private final int kafkaPort = freePort();
    private final Map<String, String> environment;
    private final List<String> options;
    private Process process;

    Platform(Path launcher, Map<String, String> environment, String... options) throws IOException {
        this.launcher = launcher;
        this.data = Files.createTempDirectory(Files.createDirectories(HOME.resolve("e2e-tests/target")), "data");
        this.environment = environment;
        this.options = List.of(options);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        start();
    }

    public static synchronized Platform shared() {
        try {
            if (shared == null) {
                Map<String, String> settings = new HashMap<>(Outside.SERVER.settings());
                settings.putAll(Receivers.SETTINGS);
                settings.put("SPANDREL_READINGS_SWEEP_EVERY", "5s");
                shared = new Platform(HOME.resolve("spandrel"), settings);
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Frees the machine for a test that needs a platform of its own. */
    static synchronized void closeShared() {
        if (shared != null) {
            shared.close();
            shared = null;
        }
    }

    void start() throws IOException {
        List<String> command = new ArrayList<>(List.of(
                launcher.toString(),
                "up",
                "--port",
                "" + port,
                "--kafka-port",
                "" + kafkaPort,
                "--data",
                data.toString()));
        command.addAll(options);
        Path output = data.resolve("up.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
        await().atMost(Duration.ofMinutes(12))
                .until(() -> !process.isAlive() || Files.readString(output).contains("\nReady"));
        assertThat(process.isAlive()).as(Files.readString(output)).isTrue();
    }

    public Path data() {
        return data;
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public String adminToken() {
        return read(data.resolve("admin-token")).strip();
    }

    String endpoint(String name) {
        return read(data.resolve("run/endpoints"))
                .lines()
                .filter(line -> line.startsWith(name + "="))
                .findFirst()
                .orElseThrow()
                .substring(name.length() + 1);
    }

    public RequestSpecification anonymous() {
        return RestAssured.given()
                .baseUri(url())
                .config(RestAssuredConfig.config()
                        .encoderConfig(EncoderConfig.encoderConfig()
                                .defaultContentCharset(UTF_8)
                                .encodeContentTypeAs("application/yaml", ContentType.TEXT)));
    }

    public RequestSpecification as(String token) {
        return anonymous().header("Authorization", "Bearer " + token);
    }

    public RequestSpecification admin() {
        return as(adminToken());
    }

    /** A new token for one study. */
    public String token(String role, String study) {
        return admin().body("{name: %s of %s, role: %s, studies: [%s]}".formatted(role, study, role, study))
                .post("/api/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }

    /** Loads one of the examples under a new id. */
    public LiveStudy load(String id, String example) {
        return new LiveStudy(this, id, HOME.resolve("examples/" + example + ".yaml"));
    }

    /** Runs a client command against this platform. */
    Cli cli(String... arguments) {
        return Cli.run(Map.of("SPANDREL_DATA", data.toString()), arguments);
    }

    /** The first cell of the answer, if there is one. */
    String sql(String text) {
        String password = read(data().resolve("postgres-password")).strip();
        try (Connection connection = DriverManager.getConnection(endpoint("postgres"), "spandrel", password);
                Statement statement = connection.createStatement()) {
            ResultSet rows = statement.execute(text) ? statement.getResultSet() : null;
            return rows != null && rows.next() ? rows.getString(1) : null;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    ProcessHandle process(String name) {
        return name.equals("up")
                ? process.toHandle()
                : ProcessHandle.of(pid(name)).orElseThrow();
    }

    /** kill -9, and returns once its successor has been launched. */
    public void kill(String name) {
        long old = pid(name);
        signal("KILL", name);
        await().atMost(PATIENCE).ignoreExceptions().until(() -> pid(name) != old);
    }

    /** STOP holds a process still, which the supervisor does not mend, and CONT lets it go on. */
    public void signal(String signal, String name) {
        assertThat(Cli.exec(Map.of(), List.of("bash", "-c", "kill -" + signal + " " + pid(name)))
                        .code())
                .isZero();
    }

    public void awaitReady(String service) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptions()
                .until(() ->
                        RestAssured.get(endpoint(service) + "/q/health/ready").statusCode() == 200);
    }

    private long pid(String name) {
        return Long.parseLong(read(data.resolve("run/" + name + ".pid")).strip());
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String jdk(String program) {
        return Path.of(System.getProperty("java.home"), "bin", program).toString();
    }

    static int freePort() {
        // Below the range of outgoing connections, which could take it during a restart.
        for (int port : new Random().ints(100, 10_000, 15_000).toArray()) {
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                continue;
            }
        }
        throw new IllegalStateException("no port is free");
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
