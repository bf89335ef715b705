package com.lumaline.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.kiosk.parts.Words;
import com.lumaline.records.StoreException;
import com.lumaline.records.people.Refused;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.program.Program;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each may use those before it, and none after. */
    private static final List<String> LAYERS = List.of(
            "analysis",
            "standards",
            "sheets",
            "standing",
            "run",
            "records",
            "plant",
            "quality",
            "reports",
            "workstation",
            "kiosk",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("com.lumaline");

    @Test
    void importsGoOneWay() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1L)
                    .map(name -> "com.lumaline." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("com.lumaline." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
        slices().matching("com.lumaline.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void analysisAndJudgingArePure() {
        DescribedPredicate<JavaClass> clock = DescribedPredicate.describe(
                "tell the time or roll dice",
                type -> type.getName().matches("java\\.time\\.(Clock|Instant|.*Date.*)|java\\.util\\.(Date|Random)"));
        DescribedPredicate<JavaClass> bench = resideInAPackage("com.lumaline.stations..")
                .and(DescribedPredicate.describe("are not plain values", type -> !type.isRecord()));
        noClasses()
                .that()
                .resideInAnyPackage("com.lumaline.analysis..", "com.lumaline.standards..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "java.io..", "java.nio.file..", "java.net..", "java.sql..", "java.awt..", "javax..")
                        .or(clock)
                        .or(bench))
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    @Test
    void standingIsAPureFunctionOfEvents() {
        noClasses()
                .that()
                .resideInAPackage("com.lumaline.standing..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "java.sql..", "com.lumaline.stations..")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "tells the time or rolls dice",
                        call -> call.getName().matches("now|nanoTime|currentTimeMillis|random.*")))
                .check(PRODUCT);
    }

    @Test
    void theBenchKnowsNoProductAndOnlyTheWiringKnowsThatItIsSimulated() {
        noClasses()
                .that()
                .resideInAPackage("com.lumaline.stations..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.lumaline.firmware.profile..")
                .check(PRODUCT);
        noClasses()
                .that(not(resideInAnyPackage(
                        "com.lumaline.cli..", "com.lumaline.workstation..", "com.lumaline.stations.sim..")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.lumaline.stations.sim..")
                .check(PRODUCT);
    }

    @Test
    void swingStaysInTheKioskAndJoglInThePlayer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("com.lumaline.kiosk..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("com.lumaline.patterns.player")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.jogamp..")
                .check(PRODUCT);
    }

    @Test
    void thereIsNoStaticMutableStateAndEveryPackageIsNullChecked() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                        .map(each -> each.getName()))
                .isEmpty();
    }

    /** Whatever is public is a promise to keep it. */
    @Test
    void aClassIsPublicOnlyWhenAnotherPackageNeedsIt() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isTopLevelClass()
                                && isPublic(type)
                                && !type.getSimpleName().equals("Main"))
                        .filter(type -> type.getDirectDependenciesToSelf().stream()
                                .allMatch(use ->
                                        use.getOriginClass().getPackageName().equals(type.getPackageName())))
                        .filter(type -> PRODUCT.stream()
                                .noneMatch(other -> isPublic(other)
                                        && other.getMethods().stream()
                                                .anyMatch(method ->
                                                        method.getModifiers().contains(JavaModifier.PUBLIC)
                                                                && !other.equals(type)
                                                                && method.getAllInvolvedRawTypes()
                                                                        .contains(type))))
                        .map(JavaClass::getName))
                .containsExactlyInAnyOrder(
                        "com.lumaline.stations.sim.Ca410Emulator",
                        "com.lumaline.stations.sim.XyMd02Emulator",
                        "com.lumaline.stations.sim.EmulatedLink",
                        "com.lumaline.stations.sim.Emulator",
                        "com.lumaline.stations.sim.Xyz",
                        "com.lumaline.cli.sheet.ReadingsSheet");
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC);
    }

    /** Those that take no code are kept for programs that were written against an earlier release. */
    @Test
    void everyFaultAndRefusalOfTheProductNamesItsCode() {
        noClasses()
                .should()
                .callConstructor(StationFault.class, String.class, String.class)
                .orShould()
                .callConstructor(StoreException.class, String.class, Throwable.class)
                .orShould()
                .callMethod(Refused.class, "notPossible", String.class)
                .orShould()
                .callMethod(Channel.class, "fault", String.class, String.class)
                .orShould()
                .callMethod(Program.class, "fault", String.class, String.class)
                .check(PRODUCT);
    }

    @Test
    void theProductNeverKnowsASentenceByItsEnglish() {
        noClasses()
                .should()
                .callMethod(Words.class, "translate", String.class)
                .orShould()
                .callMethod(Words.class, "isForTheOperator", String.class)
                .check(PRODUCT);
    }
}
