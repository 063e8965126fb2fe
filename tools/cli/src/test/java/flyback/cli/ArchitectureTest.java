package flyback.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flyback.hardware.DisplayKind;
import flyback.signal.refusal.Refusal;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the rules that the manual's page on the architecture states. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("flyback");

    /** The released packages are named for their users, and not for their modules. */
    private static final Map<String, String> RELEASED =
            Map.of("hardware", "machine", "graphics", "firmware", "gks", "firmware");

    private static String moduleOf(JavaClass each) {
        String top = each.getPackageName().replaceFirst("flyback\\.(\\w+).*", "$1");
        return RELEASED.getOrDefault(top, top);
    }

    /** The outermost class that holds one, by its simple name. */
    private static String fileOf(JavaClass each) {
        return each.getName().replaceFirst(".*\\.(\\w+).*", "$1");
    }

    @ParameterizedTest
    @CsvSource({
        "signal, signal",
        "machine, machine signal",
        "monitor, monitor signal",
        "instruments, instruments machine monitor signal",
        "window, window instruments machine monitor signal",
        "formats, formats machine signal",
        "firmware, firmware formats machine signal",
        "toolchain, toolchain firmware formats instruments machine monitor signal",
        "junit, junit toolchain firmware formats instruments machine monitor signal"
    })
    void aModuleUsesOnlyThoseThatItMay(String module, String allowed) {
        assertThat(CLASSES.stream()
                        .filter(each -> moduleOf(each).equals(module))
                        .flatMap(each -> each.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(used -> used.getPackageName().startsWith("flyback."))
                        .map(ArchitectureTest::moduleOf)
                        .distinct())
                .contains(module)
                .isSubsetOf(allowed.split(" "));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("flyback.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theMachineDoesNotKnowWhichHostItHas() {
        noClasses()
                .that()
                .resideInAnyPackage("flyback.machine..", "flyback.instruments..", "flyback.window..")
                .and()
                .resideOutsideOfPackage("flyback.machine.cpu..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("flyback.machine.cpu..")
                .check(CLASSES);
    }

    @Test
    void aHostReachesTheDisplayOnlyOverTheBus() {
        noClasses()
                .that()
                .resideInAnyPackage("flyback.machine.cpu..", "flyback.firmware..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("flyback\\.machine\\..*\\b(Machine|Display|DisplayProcessor"
                        + "|VideoController|LookupTable|RasterHardware)")
                .check(CLASSES);
    }

    @Test
    void onlyTheMachineThatBuildsADisplayKnowsItsClass() {
        noClasses()
                .that()
                .resideOutsideOfPackages("flyback.machine", "flyback.machine.display..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("flyback.machine.display.raster", "flyback.machine.display.vector")
                .check(CLASSES);
    }

    /** All other code asks a display what it can do. */
    @Test
    void aKindOfDisplayIsNamedOnlyToBuildOneChooseOneOrCaptionOne() {
        assertThat(CLASSES.get(DisplayKind.class).getFieldAccessesToSelf().stream()
                        .map(access -> fileOf(access.getOriginOwner()))
                        .distinct())
                .contains("Machine")
                .isSubsetOf(
                        "DisplayKind",
                        "RasterDisplay",
                        "RandomScan",
                        "StorageTube",
                        "Gt40Scan",
                        "Machine",
                        "Gt40",
                        "OutsidePrograms",
                        "Settings",
                        "RenderCommand",
                        "Caption");
    }

    /** A default would let an implementation forget a method and still compile. */
    @Test
    void noInterfaceOfAConnectorHasADefaultThatDoesNothing() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isInterface)
                        .filter(each -> each.getPackageName()
                                .matches("flyback\\.(signal\\..*|machine\\.(bus|display|controller)"
                                        + "|monitor\\.(sync|light))"))
                        .flatMap(each -> each.getMethods().stream())
                        .filter(method -> Collections.disjoint(
                                method.getModifiers(),
                                Set.of(JavaModifier.ABSTRACT, JavaModifier.STATIC, JavaModifier.PRIVATE)))
                        .filter(method -> method.getCallsFromSelf().isEmpty()))
                .isEmpty();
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
    void theHardwareHasNoFilesAndNoWallClock() {
        noClasses()
                .that()
                .resideInAnyPackage("flyback.signal..", "flyback.machine..", "flyback.monitor..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.time..", "java.awt..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }

    @Test
    void theMachineStartsNoThread() {
        noClasses()
                .that()
                .resideInAnyPackage("flyback.signal..", "flyback.machine..")
                .should()
                .callConstructorWhere(targetOwner(type(Thread.class)))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.concurrent\\.(.*Executor.*|ForkJoin.*)")
                .check(CLASSES);
    }
}
