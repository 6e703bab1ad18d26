package dev.spandrel.gateway.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.gateway.delivery.DeliverySettings.Security;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MailSenderTest {
    private static final String STORE_PASSWORD = "for-this-test";
    private static final String LOGIN = Base64.getEncoder().encodeToString("duty\0duty\0secret".getBytes(UTF_8));

    private static SSLContext usual;

    /** It has a certificate for 127.0.0.1, and trusts that alone. */
    private static SSLContext local;

    private record Settings(
            Optional<List<String>> hosts,
            Optional<List<String>> mailDomains,
            Optional<String> publicUrl,
            Optional<String> smtpHost,
            int smtpPort,
            Security smtpSecurity,
            Optional<String> smtpUsername,
            Optional<String> smtpPassword,
            Optional<String> smtpFrom)
            implements DeliverySettings {}

    @BeforeAll
    static void makeACertificate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("server.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                file.toString(),
                "-storepass",
                STORE_PASSWORD));
        command.addAll(List.of("-genkeypair -keyalg EC -dname CN=mail -ext san=ip:127.0.0.1".split(" ", -1)));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), STORE_PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, STORE_PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        local = SSLContext.getInstance("TLS");
        local.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        usual = SSLContext.getDefault();
    }

    @AfterEach
    void trustAsUsual() {
        SSLContext.setDefault(usual);
    }

    private static Outcome send(String host, LocalMailServer server, Security security) {
        Settings settings = new Settings(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(host),
                server.port(),
                security,
                Optional.of("duty"),
                Optional.of("secret"),
                Optional.of("spandrel@roads.example"));
        return new MailSender(settings).send(List.of("duty@roads.example"), "m1", "Flood", "The road is closed");
    }

    @ParameterizedTest
    @EnumSource(names = {"STARTTLS", "TLS"})
    void thePasswordAndTheMessageGoEncrypted(Security security) throws IOException {
        SSLContext.setDefault(local);
        try (LocalMailServer server = new LocalMailServer(security, local)) {
            assertThat(send("127.0.0.1", server, security).kind()).isEqualTo(Outcome.Kind.DELIVERED);
            assertThat(server.encrypted).contains("AUTH PLAIN " + LOGIN, "Subject: Flood", "The road is closed");
            assertThat(server.inClear).allMatch(line -> line.matches("EHLO.*|STARTTLS|\\(hung up\\)"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STARTTLS", "TLS"})
    void aCertificateThatIsNotTrustedOrIsForAnotherNameIsRefusedWithTheReason(Security security) throws IOException {
        for (boolean trusted : new boolean[] {false, true}) {
            SSLContext.setDefault(trusted ? local : usual);
            try (LocalMailServer server = new LocalMailServer(security, local)) {
                Outcome outcome = send(trusted ? "localhost" : "127.0.0.1", server, security);
                assertThat(outcome.kind()).isEqualTo(Outcome.Kind.FAILED);
                assertThat(outcome.toString()).contains(trusted ? "No name matching localhost" : "certification path");
                assertThat(server.encrypted).isEmpty();
            }
        }
    }

    @Test
    void aServerThatOffersNoStartTlsGetsNothing() throws IOException {
        try (LocalMailServer server = new LocalMailServer(Security.NONE, local)) {
            Outcome outcome = send("127.0.0.1", server, Security.STARTTLS);
            assertThat(outcome.kind()).isEqualTo(Outcome.Kind.FAILED);
            assertThat(outcome.toString()).contains("STARTTLS is required");
            assertThat(server.inClear).noneMatch(line -> line.matches("(AUTH|MAIL).*"));
        }
    }
}
