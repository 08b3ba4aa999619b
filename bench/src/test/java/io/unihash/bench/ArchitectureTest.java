package io.unihash.bench;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The directions that docs/architecture.md draws. Only this module sees all the libraries. */
class ArchitectureTest {
  private static final JavaClasses LIBRARIES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.unihash.core", "io.unihash.collections", "io.unihash.perfect");

  /** Each package, and the others that it may use. A name that ends in a dot is a prefix. */
  private static final String DIRECTIONS =
      """
      core                             core.
      core.internal.math
      core.internal.random
      core.internal.keys               core core.internal.math core.internal.random
      core.internal.families           core core.internal.keys core.internal.math core.internal.random
      core.internal.serial             core core.internal.families
      collections                      core core. collections.
      collections.internal.table       core core.
      collections.internal.objects     core core. collections.internal.table collections.internal.primitives
      collections.internal.primitives  core core. collections.internal.table
      collections.internal.concurrent  core core. collections.internal.table collections.internal.objects
      collections.internal.views
      perfect                          core core. perfect.
      perfect.internal.index           core.internal.math
      perfect.internal.codec           core.internal.math perfect
      perfect.internal.minimal         core. perfect perfect.internal.codec perfect.internal.index
      perfect.internal.shard           core. perfect perfect.internal.codec perfect.internal.file
      perfect.internal.table           core core. perfect.internal.index
      perfect.internal.file            core. perfect perfect.internal.codec perfect.internal.index
      """;

  private static String packageOf(JavaClass type) {
    return type.getBaseComponentType().getPackageName().replace("io.unihash.", "");
  }

  @Test
  void eachPackageUsesOnlyThoseThatItMay() {
    Map<String, List<String>> allowed =
        DIRECTIONS
            .lines()
            .map(line -> List.of(line.split(" +", -1)))
            .collect(Collectors.toMap(words -> words.get(0), words -> words));
    Set<String> breaches = new TreeSet<>();
    for (JavaClass type : LIBRARIES) {
      List<String> names = allowed.getOrDefault(packageOf(type), List.of());
      type.getDirectDependenciesFromSelf().stream()
          .filter(
              use ->
                  use.getTargetClass().getBaseComponentType().getName().startsWith("io.unihash."))
          .map(use -> packageOf(use.getTargetClass()))
          .filter(
              used ->
                  names.stream()
                      .noneMatch(
                          name -> name.endsWith(".") ? used.startsWith(name) : used.equals(name)))
          .forEach(used -> breaches.add(type.getName() + " uses " + used));
    }
    assertEquals(Set.of(), breaches);
  }

  @Test
  void theInternalPackagesFormNoCycle() {
    slices().matching("io.unihash.(*).internal.(*)").should().beFreeOfCycles().check(LIBRARIES);
  }

  @Test
  void coreNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage("io.unihash.core..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("io.unihash.core..", "java..", "org.jspecify..")
        .check(LIBRARIES);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> names = new HashSet<>();
    assertEquals(
        List.of(),
        LIBRARIES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !names.add(name))
            .toList());
  }

  @Test
  void theInternalsOfTheDictionariesReachUpOnlyForTheInterfaceOfCodecs() {
    noClasses()
        .that()
        .resideInAPackage("io.unihash.perfect.internal..")
        .should()
        .dependOnClassesThat(resideInAPackage("io.unihash.perfect").and(not(simpleName("Codec"))))
        .check(LIBRARIES);
  }
}
