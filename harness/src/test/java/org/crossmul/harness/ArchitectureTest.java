package org.crossmul.harness;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows between the modules, on the classes that each of them has compiled. */
class ArchitectureTest {
  private static final String JDK = "java..";
  private static final String NULLNESS = "org.jspecify..";
  private static final String SPI = "org.crossmul.api";
  private static final String VECTOR_API = "jdk.incubator.vector";

  private static final JavaClasses CORE =
      compiled(
          "api/spi",
          "api/testkit",
          "api/io",
          "engines/builtin",
          "reductions",
          "reports",
          "harness");
  private static final JavaClasses PEERS =
      compiled(
          Stream.of("support", "openblas", "netlib", "ejml", "ojalgo", "cblas", "jgrapht")
              .map(name -> "engines/" + name)
              .toArray(String[]::new));

  private static JavaClasses compiled(String... modules) {
    Path root = Path.of(System.getProperty("crossmul.root"));
    List<Path> folders =
        Stream.of(modules).map(module -> root.resolve(module).resolve("target/classes")).toList();
    return new ClassFileImporter().importPaths(folders);
  }

  private static void needsOnly(String module, String... others) {
    String[] allowed =
        Stream.concat(Stream.of(module, JDK, NULLNESS), Stream.of(others)).toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(CORE);
  }

  private static void avoids(JavaClasses within, String module, String... others) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(within);
  }

  @Test
  void theSpiNeedsNothing() {
    needsOnly(SPI);
  }

  @Test
  void theReductionsAndTheTestKitNeedTheSpiAlone() {
    needsOnly("org.crossmul.reductions..", SPI);
    needsOnly(
        "org.crossmul.testkit..", SPI, "com.sun.management", "org.junit..", "org.opentest4j..");
    avoids(CORE, "org.crossmul.testkit", "org.junit..", "org.opentest4j..");
    avoids(CORE, "org.crossmul.testkit.internal..", "org.junit..", "org.opentest4j..");
  }

  @Test
  void theMatrixFilesNeedNoEngineAndNoHarness() {
    needsOnly(
        "org.crossmul.io..",
        SPI,
        "org.crossmul.reductions..",
        "com.fasterxml.jackson.core..",
        "org.apache.commons.compress..",
        "org.apache.commons.csv",
        "org.apache.commons.io..");
  }

  @Test
  void theOraclesShareNoCodeWithWhatTheyJudge() {
    noClasses()
        .that()
        .resideInAPackage("org.crossmul.harness.oracle")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.crossmul.reductions..")
                .and(not(name("org.crossmul.reductions.exact.Rational"))))
        .check(CORE);
  }

  @Test
  void enginesKnowNothingAboveTheSpi() {
    String[] above = {
      "org.crossmul.harness..",
      "org.crossmul.reports..",
      "org.crossmul.reductions..",
      "org.crossmul.testkit.."
    };
    avoids(CORE, "org.crossmul.engines..", above);
    avoids(PEERS, "org.crossmul..", above);
  }

  @Test
  void reportsKnowNoEngineAndNoJmh() {
    avoids(
        CORE,
        "org.crossmul.reports..",
        SPI,
        "org.crossmul.engines..",
        "org.crossmul.harness..",
        "org.openjdk.jmh..");
  }

  @Test
  void theHarnessMeetsEnginesAtRunTimeOnly() {
    avoids(CORE, "org.crossmul.harness..", "org.crossmul.engines..");
  }

  /**
   * A library's internal packages may use its public values and exceptions, but not its entry
   * points.
   */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.crossmul.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideInAPackage("..internal.."),
            resideInAnyPackage("org.crossmul.testkit", "org.crossmul.io")
                .and(not(nameMatching(".*\\.(Verifier|Products|MatrixFiles)"))))
        .check(CORE);
  }

  /** Generated classes do not count: nobody has to read them. */
  @Test
  void noPackageIsTooLargeToTakeIn() {
    assertThat(
            topLevelClasses()
                .filter(type -> !type.getName().matches(".*engines\\.\\w+\\.Float\\w+"))
                .collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThan(40));
  }

  /** The exceptions are released: results store what the test kit found under the same names. */
  @Test
  void noClassNameIsUsedTwice() {
    assertThat(
            topLevelClasses().collect(groupingBy(JavaClass::getSimpleName, counting())).entrySet())
        .filteredOn(entry -> entry.getValue() > 1)
        .map(Map.Entry::getKey)
        .containsExactlyInAnyOrder("Accuracy", "Check", "Failure");
  }

  private static Stream<JavaClass> topLevelClasses() {
    return Stream.concat(CORE.stream(), PEERS.stream())
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  @Test
  void theVectorApiStaysInOnePackage() {
    assertThat(
            CORE.stream()
                .filter(
                    type ->
                        type.getDirectDependenciesFromSelf().stream()
                            .anyMatch(d -> d.getTargetClass().getPackageName().equals(VECTOR_API)))
                .map(JavaClass::getPackageName)
                .distinct())
        .hasSize(1);
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..jmh_generated")
        .should()
        .beFinal()
        .check(CORE);
  }
}
