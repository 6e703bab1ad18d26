package dev.spandrel.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.formats.document.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What can be held of the Compose file with no container engine. */
class DeploymentTest {
    private static final Path HOME = Path.of(System.getProperty("spandrel.home"));
    private static final Pattern SETTING = Pattern.compile("`(SPANDREL_\\w+)`((?:, `_\\w+`)*)");

    private static String read(String file) throws IOException {
        return Files.readString(HOME.resolve(file));
    }

    private static JsonNode compose() throws IOException {
        return Documents.parse("docker-compose.yml", read("docker-compose.yml"), new Faults());
    }

    @Test
    void everyServiceIsBoundedAndWatchedAndOnlyTheGatewayIsPublished() throws IOException {
        JsonNode services = compose().path("services");
        assertThat(services).hasSize(8);
        services.forEachEntry((name, service) -> {
            assertThat(service.path("mem_limit").asText()).as(name).matches(".*\\d[mg]}?");
            assertThat(service.at("/logging/options/max-size").asText())
                    .as(name)
                    .isNotEmpty();
            assertThat(service.path("restart").asText()).as(name).isEqualTo("unless-stopped");
            assertThat(service.path("ports").toString())
                    .as(name)
                    .isEqualTo(name.equals("gateway") ? "[\"127.0.0.1:8080:8080\"]" : "");
            if (service.has("image")) {
                assertThat(service.path("image").asText()).matches(".+:\\d[\\d.]*");
                assertThat(service.has("healthcheck") && service.has("volumes"))
                        .as(name)
                        .isTrue();
            } else {
                assertThat(service.at("/build/args/SERVICE").asText()).isEqualTo(name);
                assertThat(HOME.resolve("services/" + name + "/pom.xml")).exists();
            }
        });
        assertThat(read("infra/Dockerfile")).contains("\nHEALTHCHECK", "\nUSER").doesNotContainPattern("FROM .*alpine");
    }

    @Test
    void theGatewayGetsExactlyTheSettingsThatTheManualLists() throws IOException {
        Set<String> listed = new TreeSet<>();
        SETTING.matcher(read("docs/operations.md")).results().forEach(found -> {
            listed.add(found.group(1));
            // As in `SPANDREL_A_HOST`, `_PORT`.
            String stem = found.group(1).substring(0, found.group(1).lastIndexOf('_'));
            Pattern.compile("_\\w+").matcher(found.group(2)).results().forEach(end -> listed.add(stem + end.group()));
        });
        listed.removeIf(name -> name.matches("SPANDREL_(DATA|REPLICA|FEEDS_.*|.*_MEMORY)"));
        assertThat(compose()
                        .at("/services/gateway/environment")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(name -> name.startsWith("SPANDREL_")))
                .as("docker-compose.yml passes on each setting of docs/operations.md")
                .containsExactlyInAnyOrderElementsOf(listed);
    }
}
