package org.discreteresidues;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.eval.EvalEngine;

/** Imports run one way, and the bytecode holds no call that a newer Symja lacks. */
class ArchitectureTest {
  private static final String ROOT = "org.discreteresidues.";
  private static final List<String> UPWARD =
      List.of(
          "control",
          "work",
          "algebra",
          "shift",
          "polar",
          "residues",
          "mahler",
          "term",
          "hypergeometric",
          "harmonic",
          "recurrence",
          "telescoping",
          "formula",
          "range",
          "summation",
          "galois",
          "asymptotics",
          "symja",
          "cli");
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.discreteresidues");

  @Test
  void eachPackageImportsOnlyThoseBelowIt() {
    for (int i = 0; i + 1 < UPWARD.size(); i++) {
      String[] above =
          UPWARD.stream().skip(i + 1L).map(name -> ROOT + name + "..").toArray(String[]::new);
      ArchRuleDefinition.noClasses()
          .that()
          .resideInAPackage(ROOT + UPWARD.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(MAIN);
    }
    SlicesRuleDefinition.slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "org.matheclipse.., symja.. cli",
    "cc.redberry.., algebra.parameter",
    "picocli.., cli",
    "org.jline.., cli"
  })
  void librariesStayInTheirPackages(String library, String packages) {
    String[] allowed = Arrays.stream(packages.split(" ")).map(ROOT::concat).toArray(String[]::new);
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackages(allowed)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void theEngineIsPassedAlong() {
    ArchRuleDefinition.noClasses().should().callMethod(EvalEngine.class, "get").check(MAIN);
  }

  @Test
  void noCallIsKnownToBreakOnNewerHosts() throws IOException {
    Pattern broken =
        Pattern.compile(
            "org\\.matheclipse\\..*\\.(setEvaluator|getEvaluator|headID|Plus|Mod|localFunction|rest|inverse|mapThread|isStopRequested|setNumericPrecision)\\(.*"
                + "|.*\\.F\\.CC\\([\\w.]*IFraction\\)|edu\\.jas\\..*");
    List<String> calls =
        MAIN.stream()
            .map(JavaClass::getAccessesFromSelf)
            .flatMap(Set::stream)
            .map(access -> access.getTarget().getFullName())
            .distinct()
            .toList();
    assertThat(calls)
        .anyMatch(call -> call.startsWith("org.matheclipse"))
        .noneMatch(call -> broken.matcher(call).matches());
    // The renumbered ID constants are inlined, so only the source shows them.
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file)).as("%s", file).doesNotContainPattern("\\bID\\b");
      }
    }
  }
}
