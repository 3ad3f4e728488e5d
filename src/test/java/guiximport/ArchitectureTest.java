package guiximport;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import guiximport.cli.Subcommand;
import guiximport.importer.ImporterContract;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("guiximport");

  @ParameterizedTest
  @CsvSource({
    "text,''",
    "scheme,text",
    "model,text scheme",
    "net,text model",
    "source,text scheme model net",
    "license,text scheme model",
    "prose,text model",
    "catalog,text scheme model net source",
    "importer,text scheme model net source license prose catalog",
    "closure,text model source catalog importer",
    "print,text scheme model catalog closure",
    "edit,text scheme model license catalog closure print",
    "build,text scheme model net source catalog importer closure print edit",
    "update,text scheme model net source license catalog importer closure print edit"
  })
  void aLayerUsesOnlyThoseBelowIt(String layer, String allowed) {
    Set<String> used =
        CLASSES.stream()
            .filter(type -> layerOf(type.getPackageName()).equals(layer))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> layerOf(dependency.getTargetClass().getPackageName()))
            .collect(Collectors.toSet());
    assertThat(used)
        .contains(layer)
        .isSubsetOf(Stream.concat(Stream.of(allowed.split(" ")), Stream.of("", layer)).toList());
  }

  private static String layerOf(String packageName) {
    return packageName.startsWith("guiximport.") ? packageName.split("\\.")[1] : "";
  }

  @Test
  void theStepsOfProseFormNoCycle() {
    slices().matching("guiximport.prose.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void importersDoNotUseEachOther() {
    slices()
        .matching("guiximport.importer.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("..importer.common.."))
        .ignoreDependency(resideInAPackage("..stackage.."), resideInAPackage("..hackage.."))
        .check(CLASSES);
  }

  @Test
  void nothingElseNamesAnImporter() {
    noClasses()
        .that()
        .resideOutsideOfPackage("guiximport.importer.*..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("guiximport.importer.*..")
                .and(not(resideInAPackage("..importer.common.."))))
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(CLASSES.stream().map(type -> type.getPackageName().replace('.', '/')).distinct())
        .allSatisfy(
            name -> assertThat(Path.of("src/main/java", name, "package-info.java")).exists());
  }

  @Test
  void onlyTheCommandLineTouchesTheProcess() {
    Set<String> process =
        Set.of("out", "err", "in", "exit", "getenv", "getProperty", "setProperty", "console");
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    access ->
                        access.getTargetOwner().isEquivalentTo(System.class)
                            && process.contains(access.getName()))
                .map(access -> layerOf(access.getOriginOwner().getPackageName())))
        .containsOnly("cli");
  }

  @Test
  void everyImporterHasItsContractTestAndItsPage() throws ClassNotFoundException {
    for (Subcommand command : Subcommand.all()) {
      assertThat(Class.forName(command.className() + "ContractTest"))
          .isAssignableTo(ImporterContract.class);
      assertThat(Path.of("docs", "importers", command.name() + ".md")).exists();
    }
  }
}
