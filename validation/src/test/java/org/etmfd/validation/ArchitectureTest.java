package org.etmfd.validation;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules for modules and packages that ARCHITECTURE.md states. */
class ArchitectureTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.etmfd");

  /** What each module may use, besides core. */
  private static final Map<String, Set<String>> USES =
      Map.of(
          "report",
          Set.of("io"),
          "fit",
          Set.of("io", "report"),
          "runs",
          Set.of("io", "report"),
          "studies",
          Set.of("io", "report", "runs"),
          "sweep",
          Set.of("io", "report", "runs"),
          "cli",
          Set.of("io", "report", "runs", "fit", "studies", "sweep", "media"));

  private static String module(JavaClass type) {
    URI uri = type.getSource().orElseThrow().getUri();
    String[] before =
        uri.toString().substring(0, uri.toString().lastIndexOf("/target/")).split("/", -1);
    return before[before.length - 1];
  }

  private static Stream<Dependency> dependencies() {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            d ->
                CLASSES.contain(d.getTargetClass().getName())
                    && !module(d.getOriginClass()).equals(module(d.getTargetClass())));
  }

  private static boolean internal(JavaClass type) {
    return (type.getPackageName() + ".").contains(".internal.");
  }

  @Test
  void coreKnowsNoOtherModuleAndPluginsKnowOnlyCore() {
    assertThat(CLASSES.stream().map(ArchitectureTest::module))
        .contains("core", "spatial-mfd", "time-etd", "time-leapfrog", "media", "devices", "cli");
    assertThat(
            dependencies()
                .filter(
                    d ->
                        !module(d.getTargetClass()).equals("core")
                            && !USES.getOrDefault(module(d.getOriginClass()), Set.of())
                                .contains(module(d.getTargetClass()))))
        .isEmpty();
  }

  @Test
  void noModuleReachesIntoAnother() {
    assertThat(dependencies().filter(d -> internal(d.getTargetClass()))).isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.etmfd.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theVectorApiStaysInItsOwnClasses() {
    noClasses()
        .that()
        .haveNameNotMatching("org\\.etmfd\\.internal\\.kernel\\.Vector.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineUsesTheConsole() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.etmfd.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
        .allMatch(pack -> pack.isAnnotatedWith(NullMarked.class));
  }

  /** Guice's module is how a program adds bindings, and the test kit is made of JUnit tests. */
  @Test
  void thePublicApiShowsNoInternalOrThirdPartyType() {
    assertThat(
            CLASSES.stream()
                .filter(ArchitectureTest::published)
                .flatMap(type -> type.getMembers().stream())
                .filter(
                    member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC)
                            || member.getModifiers().contains(JavaModifier.PROTECTED))
                .flatMap(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .map(JavaClass::getBaseComponentType)
                            .filter(
                                type ->
                                    !type.isPrimitive()
                                        && !type.getName()
                                            .matches("java\\..*|com.google.inject.Module")
                                        && !published(type))
                            .map(type -> member.getFullName() + " shows " + type.getName())))
        .isEmpty();
  }

  @Test
  void theArchitecturePageListsEveryPublicPackage() throws IOException {
    String page = Files.readString(ROOT.resolve("ARCHITECTURE.md"));
    assertThat(
            CLASSES.stream()
                .filter(ArchitectureTest::published)
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !page.contains("`" + name + "`")))
        .isEmpty();
  }

  private static boolean published(JavaClass type) {
    return type.getName().startsWith("org.etmfd.")
        && !internal(type)
        && !type.getPackageName().equals("org.etmfd.cli")
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::published).orElse(true);
  }
}
