package org.ddrs.generator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String FACADE = "org.ddrs.generator";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(FACADE);

  /** Each stage, and what it may use. */
  private static final String STAGES =
      """
      source
      spec       source
      read       source
      load       source read
      resolve    source read spec
      analyse    source spec
      match      source spec analyse
      optimise   source spec analyse match
      run
      index      source
      interpret  source spec index
      foreign    source spec load interpret
      export     source spec interpret
      value      source spec analyse
      numeral    source spec analyse value
      emit       spec analyse optimise numeral
      trace      source spec analyse numeral interpret export
      trs        source spec index
      certify    source index trs
      store      certify
      loop       source trs
      sat        source
      terminate  source spec trs certify loop sat
      prove      source spec analyse value interpret export trs certify loop terminate
      measure    source spec analyse trace
      report     source spec analyse export trace prove measure
      """;

  @Test
  void dataFlowsOneWay() {
    Architectures.LayeredArchitecture layers =
        Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("facade")
            .definedBy(FACADE);
    for (String line : STAGES.lines().toList()) {
      String[] names = line.split(" +");
      layers =
          layers
              .layer(names[0])
              .definedBy(FACADE + ".internal." + names[0] + "..")
              .whereLayer(names[0])
              .mayOnlyAccessLayers(names);
    }
    layers.check(CLASSES);
  }

  @Test
  void onlyTheLoaderAndTheFacadeUseFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FACADE, "..load")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class)
        .check(CLASSES);
  }

  @Test
  void nothingPrints() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  /** The stages above keep the checker of certificates away from that package. */
  @Test
  void onlyOnePackageUsesTheSolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..sat")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sat4j..")
        .check(CLASSES);
  }
}
