package guiximport.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.catalog.Catalog;
import guiximport.catalog.Index;
import guiximport.importer.Candidate;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Walks invented graphs through an importer that needs no network. */
class WalkTest {
  private static Closure walk(Function<String, List<Dependency>> graph, int jobs) {
    Importer importer =
        new Importer() {
          @Override
          public PackageName name(String upstream) {
            return PackageName.prefixed("demo", "demo-", upstream);
          }

          @Override
          public Candidate find(Query query) {
            return Candidate.of(
                Release.builder(
                        query.name(), "1", new Source.Other(Sexp.bool(false)), "gnu-build-system")
                    .dependencies(graph.apply(query.name()))
                    .build());
          }
        };
    return Walk.run(
        importer,
        Catalog.of(new Index.Builder().build()),
        new Policy(true, true, false, jobs),
        List.of(Query.newest("0"), Query.newest("1")),
        Progress.SILENT);
  }

  private static Dependency on(int number, Role role) {
    return Dependency.upstream(Integer.toString(number), role, Constraint.ANY, "");
  }

  @Property(seed = "1", tries = 60)
  void anyGraphComesOutAcyclicInOrderAndTheSameForAnyNumberOfJobs(@ForAll long seed) {
    Function<String, List<Dependency>> graph =
        name -> {
          Random random = new Random(seed + name.hashCode() * 7919L);
          return Stream.generate(
                  () ->
                      on(
                          random.nextInt(15),
                          List.of(Role.values()).get(random.nextInt(Role.values().length))))
              .limit(random.nextInt(5))
              .toList();
        };
    List<Definition> definitions = walk(graph, 8).definitions();
    Set<String> defined = new HashSet<>();
    for (Definition definition : definitions) {
      assertThat(definition.inputs().stream().filter(Input::isListed).map(Input::variable).toList())
          .isSubsetOf(defined);
      assertThat(defined.add(definition.variable())).isTrue();
    }
    assertThat(walk(graph, 1).definitions()).isEqualTo(definitions);
  }

  @Test
  void aVeryDeepGraphIsWalkedAndAnEndlessOneRefused() {
    assertThat(
            walk(
                    name ->
                        name.equals("5000")
                            ? List.of()
                            : List.of(on(Integer.parseInt(name) + 1, Role.RUN)),
                    2)
                .definitions())
        .hasSize(5001);
    assertThatThrownBy(() -> walk(name -> List.of(on(Integer.parseInt(name) + 1, Role.RUN)), 2))
        .hasMessageContaining("the dependency graph");
  }

  @Test
  void aBugInOnePackageCostsOnlyThatPackage() {
    Closure closure =
        walk(
            name -> name.equals("1") ? List.of(on(Integer.parseInt("bug"), Role.RUN)) : List.of(),
            2);
    assertThat(closure.definitions()).extracting(Definition::variable).containsExactly("demo-0");
    assertThat(closure.failures())
        .singleElement()
        .extracting(Failure::problem)
        .isInstanceOf(Problem.Internal.class);
  }
}
