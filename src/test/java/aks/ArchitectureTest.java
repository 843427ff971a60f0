package aks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Primality.class.getProtectionDomain().getCodeSource().getLocation());
  private static final JavaClasses LIBRARY = PRODUCT.that(resideOutsideOfPackage("aks.cli.."));

  @Test
  void packagesUseJustWhatTheManualSays() throws IOException {
    Map<String, Set<String>> used = new TreeMap<>();
    for (JavaClass origin : PRODUCT) {
      Set<String> targets = used.computeIfAbsent(layer(origin), name -> new TreeSet<>());
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("aks.") && !layer(target).equals(layer(origin))) {
          targets.add(layer(target));
        }
      }
    }
    assertThat(used).isEqualTo(documentedUses());
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("aks.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses().should(ACCESS_STANDARD_STREAMS).check(LIBRARY);
    noClasses().should().callMethod(System.class, "exit", int.class).check(LIBRARY);
  }

  @Test
  void theLibraryNeedsNoneOfTheCommandLinesDependencies() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "com.fasterxml..")
        .check(LIBRARY);
  }

  @Test
  void theLibraryHasNoStaticVariables() {
    fields().that().areStatic().should().beFinal().check(LIBRARY);
  }

  /** Returns "ring" for aks.ring and what is below it, and "aks" for the top package. */
  private static String layer(JavaClass type) {
    return type.getPackageName().replaceFirst("^aks\\.(\\w+).*", "$1");
  }

  private static Map<String, Set<String>> documentedUses() throws IOException {
    Pattern row = Pattern.compile("(?m)^\\| `(?:aks\\.)?(\\w+)` \\|.*\\|(.*)\\|$");
    Pattern name = Pattern.compile("`(\\w+)`");
    Map<String, Set<String>> uses = new TreeMap<>();
    row.matcher(Files.readString(Path.of("docs", "architecture.md")))
        .results()
        .forEach(
            found -> {
              List<String> names =
                  name.matcher(found.group(2)).results().map(use -> use.group(1)).toList();
              uses.put(found.group(1), new TreeSet<>(names));
            });
    return uses;
  }
}
