package dev.spandrel.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hazard maps through the platform. FaultsIT has one outlive the result store. */
class MapsIT {
    private static final String SHAKEMAP = """
            <shakemap_grid event_id="us1" shakemap_version="1"><event magnitude="6.5" />
            <grid_specification lon_min="10" lat_min="50" lon_max="11" lat_max="51" nlon="2" nlat="2" />
            <grid_field index="1" name="LON" /><grid_field index="2" name="LAT" /><grid_field index="3" name="PSA10" />
            <grid_data>10 51 5  11 51 5  10 50 40  11 50 20</grid_data></shakemap_grid>
            """;

    private final Platform platform = Platform.shared();

    @Test
    void mapsAreLoadedChangedDrawnExportedAndBackedUp() throws IOException {
        MappedStudy study = new MappedStudy(platform, "mapped");
        study.write("deeper.asc", MappedStudy.grid(1));
        study.write(
                "deeper.prj",
                "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]");
        Path deeper = study.write(
                "deeper.yaml", "threats: [{id: flood, maps: [{returnPeriod: 50, file: deeper.asc, scale: 2}]}]");
        platform.cli("change", "mapped", deeper.toString(), "--no-wait").ok();
        platform.admin()
                .contentType("application/xml")
                .body(SHAKEMAP)
                .patch(study.path(""))
                .then()
                .statusCode(202);
        JsonNode results = study.assertEqualsAssess(deeper, study.write("grid.xml", SHAKEMAP));
        assertThat(results.at("/eventDamage/0/event").asText()).isEqualTo("us1");

        JsonNode layers = study.get("/hazard-maps");
        assertThat(layers.findValuesAsText("unit")).containsExactly("m", "g");
        Response tile = platform.admin().get(layers.at("/0/tiles").asText().replace("{z}/{x}/{y}", "10/540/347"));
        assertThat(tile.headers().getValues("Cache-Control")).containsExactly("private, max-age=86400");
        assertThat(ImageIO.read(tile.asInputStream()).getWidth()).isEqualTo(256);

        byte[] backup = platform.admin().get("/api/backup?study=mapped").asByteArray();
        Path exported = study.write(
                "exported.json",
                platform.cli("export", "mapped", "--maps", deeper + "-maps").ok());
        platform.admin().delete(study.path("")).then().statusCode(204);
        platform.sql("delete from map where hash not in (select hash from study_map)");
        platform.admin().body(backup).post("/api/backup").then().statusCode(200);
        LiveStudy.assertSameTables(study.get("/results?atLeast=3&wait=120"), results);
        assertThat(study.get("/results?revision=1&wait=120")
                        .at("/assetHazard/0/returnPeriod")
                        .asInt())
                .isEqualTo(100);

        String stored = platform.sql("select count(*) from map");
        platform.cli("load", exported.toString(), "--id", "mapped-again").ok();
        assertThat(platform.sql("select count(*) from map")).isEqualTo(stored);
        platform.admin()
                .get("/api/studies/mapped-again/results/risk?atLeast=1&wait=120")
                .then()
                .statusCode(200);
        assertThat(Cli.json(platform.admin()
                                .get("/api/studies/mapped-again/results")
                                .asString())
                        .path("risk"))
                .isEqualTo(results.path("risk"));

        // Knowing a map's hash does not give another study the map.
        String hash = study.get("").findValue("sha256").asText();
        platform.admin().get("/api/studies/unmapped/map-files/" + hash).then().statusCode(404);
        platform.admin()
                .body(study.get("").toString())
                .put("/api/studies/unmapped")
                .then()
                .statusCode(422);
        platform.admin()
                .body(new byte[9])
                .put("/api/studies/unmapped/map-files/" + hash)
                .then()
                .statusCode(400);
        platform.as(platform.token("viewer", "mapped"))
                .body(new byte[9])
                .put(study.path("/map-files/" + hash))
                .then()
                .statusCode(403);
    }

    @Tag("slow")
    @Test
    void aMapMayBeLargerThanAnyOtherRequest() throws IOException {
        MappedStudy study = new MappedStudy(platform, "large-map");
        Path large = study.write("large.asc", MappedStudy.grid(2));
        byte[] blanks = " ".repeat(1 << 20).getBytes(UTF_8);
        for (int megabytes = 0; megabytes < 270; megabytes++) {
            Files.write(large, blanks, StandardOpenOption.APPEND);
        }
        Path change = study.write(
                "large.yaml", "threats: [{id: flood, maps: [{returnPeriod: 100, file: large.asc, crs: 4326}]}]");
        platform.cli("change", "large-map", change.toString(), "--no-wait").ok();
        study.assertEqualsAssess(change);
        platform.admin().delete(study.path("")).then().statusCode(204);
    }

    @Test
    void theTutorialsCommandsLeadToItsReport(@TempDir Path folder) throws IOException {
        for (String line : Files.readAllLines(Platform.HOME.resolve("docs/tutorial.md"))) {
            if (line.startsWith("./spandrel ") && !line.startsWith("./spandrel up")) {
                platform.cli(Stream.of(line.split(" +"))
                                .skip(1)
                                .map(word -> word.startsWith("town/")
                                        ? folder.resolve(word).toString()
                                        : word.startsWith("examples/")
                                                ? Platform.HOME.resolve(word).toString()
                                                : word)
                                .toArray(String[]::new))
                        .ok();
            }
        }
        JsonNode offline = Cli.json(Files.readString(folder.resolve("town/signed/results.json")));
        JsonNode live =
                Cli.json(platform.cli("export", "alderford", "--results").ok());
        assertThat(live.path("risk")).isEqualTo(offline.path("risk"));
        assertThat(live.at("/riskBasis/0/placeholderShare").asDouble(1)).isZero();

        String elsewhere = Files.writeString(
                        folder.resolve("other.yaml"),
                        "id: alderford\nname: Elsewhere\nnetwork: {links: [{id: a, from: b, to: c}]}")
                .toString();
        Cli refused = platform.cli("load", elsewhere);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("alderford holds \"Alderford\"", "--replace");
        Cli warned = platform.cli("load", elsewhere, "--id", "alderford");
        assertThat(warned.err()).contains("warning: alderford holds");
        assertThat(warned.ok()).contains("as revision 4");
        platform.admin().delete("/api/studies/alderford").then().statusCode(204);
    }
}
