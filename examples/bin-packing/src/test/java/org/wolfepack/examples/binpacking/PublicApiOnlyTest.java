package org.wolfepack.examples.binpacking;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PublicApiOnlyTest {
  @Test
  void theExampleUsesNothingOfWolfepackButThePlugInApi() {
    String own = BinPackingPlugin.class.getPackageName();
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(own, "org.wolfepack.plugin", "java..", "org.jspecify..")
        .check(new ClassFileImporter().importPath("target/classes"));
  }
}
