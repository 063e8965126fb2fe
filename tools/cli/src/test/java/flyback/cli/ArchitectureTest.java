package flyback.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flyback.signal.refusal.Refusal;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flyback");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("machine")
                .definedBy("flyback.machine..", "flyback.hardware")
                .layer("window")
                .definedBy("flyback.window..")
                .layer("firmware")
                .definedBy("flyback.firmware..", "flyback.graphics..", "flyback.gks..")
                .layer("toolchain")
                .definedBy("flyback.toolchain..")
                .layer("cli")
                .definedBy("flyback.cli..")
                .whereLayer("machine")
                .mayNotAccessAnyLayer()
                .whereLayer("window")
                .mayOnlyAccessLayers("machine")
                .whereLayer("firmware")
                .mayOnlyAccessLayers("machine")
                .whereLayer("toolchain")
                .mayOnlyAccessLayers("machine", "firmware")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("flyback.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** A refusal that is thrown as its parent type would be reported as an internal error, and the other way round. */
    @Test
    void onlyARefusalIsThrownOrCaughtAsTheUsersFault() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Refusal.class)
                .should()
                .callConstructorWhere(target(owner(type(IllegalArgumentException.class))))
                .check(CLASSES);
        assertThat(CLASSES.stream()
                        .flatMap(each -> each.getCodeUnits().stream())
                        .flatMap(code -> code.getTryCatchBlocks().stream())
                        .filter(block -> block.getCaughtThrowables().stream()
                                .anyMatch(caught -> caught.isEquivalentTo(IllegalArgumentException.class))))
                .isEmpty();
    }

    @Test
    void onlyTheWindowUsesNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("flyback.window..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(CLASSES);
    }

    @Test
    void observersAndFacesKnowNothingOfTheTube() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "flyback.monitor.light",
                        "flyback.monitor.observer",
                        "flyback.monitor.optics",
                        "flyback.instruments.view",
                        "flyback.instruments.probe",
                        "flyback.window..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("flyback.monitor.tube")
                .check(CLASSES);
    }

    @Test
    void theMachineHasNoFilesAndNoWallClock() {
        noClasses()
                .that()
                .resideInAPackage("flyback.machine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.time..", "java.awt..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }
}
