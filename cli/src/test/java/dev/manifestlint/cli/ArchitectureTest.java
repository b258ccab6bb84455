package dev.manifestlint.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "dev.manifestlint";
    /** Neither the tests nor the classes that the DRL compiles to. */
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(place -> !place.contains("test-classes") && !place.contains("manifestlint/rules/"))
            .importPackages(ROOT);

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy(ROOT + ".engine..", ROOT + ".fact..", ROOT + ".finding", ROOT + ".source", ROOT + ".dialect")
                .layer("rules")
                .definedBy(ROOT, ROOT + ".build")
                .layer("reporters")
                .definedBy(ROOT + ".report..")
                .layer("cli")
                .definedBy(ROOT + ".cli")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("rules")
                .mayOnlyAccessLayers("engine")
                .whereLayer("reporters")
                .mayOnlyAccessLayers("engine")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void javaNeverReportsAFinding() {
        noClasses()
                .should()
                .callMethod(Report.class, "at", Span.class, String.class, Object[].class)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.drools.., engine.rule, build",
        "org.kie.., engine.rule, build",
        "picocli.., cli, cli",
        "de.jcup.., report.sarif, report.sarif"
    })
    void eachFrameworkStaysInItsPackages(String framework, String home, String other) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "." + home, ROOT + "." + other)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(framework)
                .check(PRODUCT);
    }
}
