package dev.spandrel.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. */
class ArchitectureIT {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.of(
                            "contracts",
                            "engines",
                            "formats",
                            "cli",
                            "infra",
                            "services/store",
                            "services/stage",
                            "services/gateway",
                            "services/threat",
                            "services/structural",
                            "services/consequence",
                            "services/decision")
                    .map(module -> Platform.HOME.resolve(module + "/target/classes"))
                    .toList());

    @Test
    void layersUseOnlyThoseBelow() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("contracts")
                .definedBy("dev.spandrel.contracts..")
                .layer("engines")
                .definedBy("dev.spandrel.engines..")
                .layer("formats")
                .definedBy("dev.spandrel.formats..")
                .layer("store")
                .definedBy("dev.spandrel.store..")
                .layer("stages")
                .definedBy("dev.spandrel.stage..", "dev.spandrel.services..")
                .layer("gateway")
                .definedBy("dev.spandrel.gateway..")
                .layer("cli")
                .definedBy("dev.spandrel.cli..")
                .layer("infra")
                .definedBy("dev.spandrel.infra..")
                .whereLayer("contracts")
                .mayNotAccessAnyLayer()
                .whereLayer("infra")
                .mayNotAccessAnyLayer()
                .whereLayer("engines")
                .mayOnlyAccessLayers("contracts")
                .whereLayer("formats")
                .mayOnlyAccessLayers("contracts", "engines")
                .whereLayer("store")
                .mayOnlyAccessLayers("contracts")
                .whereLayer("stages")
                .mayOnlyAccessLayers("contracts", "engines", "store")
                .whereLayer("gateway")
                .mayOnlyAccessLayers("contracts", "engines", "formats", "store")
                .whereLayer("cli")
                .mayOnlyAccessLayers("contracts", "engines", "formats")
                .check(CLASSES);
    }

    @Test
    void noStageImportsAnother() {
        slices().matching("dev.spandrel.services.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void enginesKnowNoFrameworkAndDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("dev.spandrel.engines..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "com.mongodb..",
                        "java.nio.file..",
                        "java.net..",
                        "java.sql..")
                .check(CLASSES);
    }
}
