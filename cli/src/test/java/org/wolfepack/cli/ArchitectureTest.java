package org.wolfepack.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to what each package-info says that its package may use. */
class ArchitectureTest {
  private static final String ROOT = "org.wolfepack.";
  private static final String API = ROOT + "api";
  private static final String PLUGIN = ROOT + "plugin";
  private static final List<String> MODULES =
      List.of(
          "kernel",
          "problem",
          "checker",
          "solver",
          "protocol",
          "pricing-worker",
          "master-node",
          "cli");
  private static final Pattern MAY_USE = Pattern.compile("May use:([^/]*)\\.\\s+\\*/");
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wolfepack");

  @Test
  void eachPackageUsesOnlyWhatItDeclares() throws IOException {
    Set<String> undeclared = new TreeSet<>();
    for (JavaClass type : MAIN) {
      Set<String> allowed = allowedIn(type.getPackageName());
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
          .filter(used -> used.startsWith(ROOT) && !allowed.contains(used))
          .forEach(used -> undeclared.add(type.getPackageName() + " uses " + used));
    }
    assertThat(MAIN).hasSizeGreaterThan(300);
    assertThat(undeclared).isEmpty();
  }

  @Test
  void noArrowGoesBothWays() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void theProblemNeedsNoNativeCodeAndTheMathematicsNoActors() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + "problem", ROOT + "io..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.jna..", "com.google.ortools..")
        .check(MAIN);
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + "protocol..", ROOT + "worker", ROOT + "coordinator..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("akka..")
        .check(MAIN);
  }

  @Test
  void theKernelAndTheClusterUseNoRoutingClass() {
    DescribedPredicate<JavaClass> routing = inModules("problem", "checker", "solver");
    assertThat(MAIN.that(routing)).hasSizeGreaterThan(100);
    noClasses()
        .that(inModules("kernel", "protocol", "pricing-worker"))
        .should()
        .dependOnClassesThat(routing)
        .check(MAIN);
  }

  @Test
  void thePublicApiShowsNoOtherPackage() {
    List<JavaCodeUnit> shown =
        MAIN.getPackage(API).getClasses().stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(shown)
        .isNotEmpty()
        .flatMap(JavaCodeUnit::getAllInvolvedRawTypes)
        .map(type -> type.getBaseComponentType().getPackageName())
        .allMatch(name -> Set.of(API, PLUGIN, "").contains(name) || name.startsWith("java."));
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            MAIN.stream()
                .filter(type -> !Set.of(API, PLUGIN).contains(type.getPackageName()))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static DescribedPredicate<JavaClass> inModules(String... modules) {
    return DescribedPredicate.describe(
        "are in " + List.of(modules),
        type ->
            Stream.of(modules)
                .anyMatch(module -> Files.exists(packageInfo(module, type.getPackageName()))));
  }

  private static Path packageInfo(String module, String name) {
    return Path.of("..", module, "src/main/java", name.replace('.', '/'), "package-info.java");
  }

  private static Set<String> allowedIn(String name) throws IOException {
    Path info =
        MODULES.stream()
            .map(module -> packageInfo(module, name))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> new AssertionError(name + " has no package-info"));
    Matcher declared = MAY_USE.matcher(Files.readString(info));
    assertThat(declared.find()).as("%s says what it may use", info).isTrue();
    Set<String> allowed = new HashSet<>(Set.of(name));
    Pattern.compile("[a-z.]+")
        .matcher(declared.group(1))
        .results()
        .forEach(used -> allowed.add(ROOT + used.group()));
    return allowed;
  }
}
