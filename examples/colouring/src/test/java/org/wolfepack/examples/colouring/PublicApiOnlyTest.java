package org.wolfepack.examples.colouring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PublicApiOnlyTest {
  @Test
  void theExampleUsesNothingOfWolfepackButThePlugInApi() {
    String own = ColouringPlugin.class.getPackageName();
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            own, "org.wolfepack.plugin", "java..", "org.jspecify..", "com.google.ortools..")
        .check(new ClassFileImporter().importPath("target/classes"));
  }
}
