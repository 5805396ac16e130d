package org.bonjean.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.bonjean");

    @Test
    void geometryKnowsNoOtherModule() {
        noClasses()
                .that()
                .resideInAPackage("org.bonjean.geometry..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.bonjean\\.(?!geometry\\.).*")
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsOnlyGeometry() {
        noClasses()
                .that()
                .resideInAPackage("org.bonjean.compartment..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.bonjean\\.(?!geometry\\.|compartment\\.).*")
                .check(PRODUCT);
    }

    @Test
    void noLibraryModuleKnowsTheAppOrPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bonjean.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.bonjean.app..", "javafx..", "org.fxyz3d..", "picocli..", "ch.qos.logback..")
                .orShould(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void onlyTheWorkbenchKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bonjean.app.workbench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxyz3d..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bonjean.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    @Test
    void dataFlowsOneWayThroughTheApp() {
        slices().matching("org.bonjean.app.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
