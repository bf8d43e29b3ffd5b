package org.crossmul.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the arrows between the modules, on the classes that each of them has compiled. */
class ArchitectureTest {
  private static final String JDK = "java..";
  private static final String NULLNESS = "org.jspecify..";
  private static final String SPI = "org.crossmul.api";
  private static final String VECTOR_API = "jdk.incubator.vector";

  private static final JavaClasses CORE =
      compiled("api/spi", "api/testkit", "engines/builtin", "reductions", "reports", "harness");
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
  void theReductionsAndTheKitNeedTheSpiAlone() {
    needsOnly("org.crossmul.reductions..", SPI);
    needsOnly("org.crossmul.testkit", SPI, "com.sun.management");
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

  @Test
  void theHarnessHasNoCycleAmongItsPackages() {
    slices().matching("org.crossmul.harness.(*)..").should().beFreeOfCycles().check(CORE);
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
