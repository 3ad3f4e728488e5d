package guiximport.cli;

import static java.util.stream.Collectors.joining;

import guiximport.catalog.Upstream;
import guiximport.importer.Host;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.project.Projects;
import guiximport.model.Problem;
import guiximport.source.LocalProject;
import guiximport.source.SourceProject;
import guiximport.source.git.Git;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import guiximport.text.Table;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes sense of what people hand us in place of a package's name: registries' pages, repositories,
 * directories and files.
 */
record Operands(Host host, Git git) {
  private static final String PROJECT = "project";

  /** A repository as {@code git clone} takes it over SSH: {@code git@example.org:ann/gear.git}. */
  private static final Pattern SSH_ADDRESS = Pattern.compile("(?:ssh://)?git@([\\w.-]+)[:/](.+)");

  /** An address that lacks its scheme, such as {@code github.com/ann/gear}. */
  private static final Pattern BARE_ADDRESS = Pattern.compile("[\\w-]+(?:\\.[\\w-]+)+/.+");

  /** The importer that an operand is for, and the operand as that importer takes it. */
  record Choice(Subcommand command, String operand) {}

  /** Whether a word that is no subcommand may be an operand. */
  static boolean isAddressOrPath(Host host, String word) {
    return word.contains("/")
        || Query.isExplicitPath(word)
        || (!word.isEmpty() && Files.exists(host.path(word)));
  }

  /**
   * What an importer is to import. A page stands for its package, and a path is never looked up as
   * a name.
   */
  List<Query> queries(Subcommand command, Importer importer, List<String> operands) {
    List<String> plain = operands.stream().map(operand -> forImporter(command, operand)).toList();
    return importer.queries(plain).stream()
        .map(
            query ->
                query.project() == null && Query.isExplicitPath(query.name())
                    ? Query.local(query.name(), host.path(query.name()))
                    : query)
        .toList();
  }

  private String forImporter(Subcommand command, String given) {
    String operand = overHttps(given);
    Optional<Upstream.Page> page =
        Upstream.ofPage(operand)
            .filter(unused -> operand.contains("://") || Files.notExists(host.path(operand)));
    if (page.isEmpty()) {
      if (!operand.contains("://")
          && !operand.isEmpty()
          && Files.isRegularFile(host.path(operand))
          && (operand.contains(".") || operand.contains("/"))) {
        refuseForeign(operand);
      }
      return operand;
    }
    String ecosystem = page.get().ecosystem();
    if (!ecosystem.equals(command.name())
        && !Set.of(ecosystem, command.name()).equals(Set.of("hackage", "stackage"))) {
      throw new Problem.Usage(
              Credentials.removed(operand) + " is a page for the " + ecosystem + " importer",
              "run '" + Grammar.PROGRAM + " " + ecosystem + " " + spelling(page.get()) + "'")
          .exception();
    }
    return spelling(page.get());
  }

  /** The importer for an operand that came without one. The manifests decide. */
  Choice choose(String given) {
    String operand = overHttps(given);
    boolean local =
        !operand.contains("://")
            && (Query.isExplicitPath(operand)
                || Files.exists(host.path(operand))
                || !BARE_ADDRESS.matcher(operand).matches());
    Optional<Upstream.Page> page = local ? Optional.empty() : Upstream.ofPage(operand);
    if (page.isPresent()) {
      return new Choice(
          Subcommand.named(page.get().ecosystem()).orElseThrow(), spelling(page.get()));
    }
    // Importers know a path by how it starts.
    String plain =
        local
            ? (Query.isExplicitPath(operand) ? operand : "./" + operand)
            : operand.contains("://") ? operand : "https://" + operand;
    if (plain.startsWith("git+")) {
      return new Choice(Subcommand.named("pypi").orElseThrow(), plain);
    }
    // Only Python gives a path extras, as in "./gear[test]".
    if (local && plain.endsWith("]") && Files.notExists(host.path(plain))) {
      return new Choice(Subcommand.named("pypi").orElseThrow(), plain);
    }
    if (local && Files.isRegularFile(host.path(plain)) && !LocalProject.isArchiveName(plain)) {
      refuseForeign(plain);
      return among(plain, List.of(host.path(plain).getFileName().toString()), false, local);
    }
    SourceProject project =
        local ? LocalProject.at(host.path(plain)) : RepositoryProject.at(git, plain);
    if (project.manifestName().isPresent()) {
      return among(plain, List.of(project.manifestName().get()), false, local);
    }
    return among(plain, Projects.fileNames(project), true, local);
  }

  private Choice among(String operand, List<String> files, boolean isDirectory, boolean local) {
    List<Table.Row> rows = Table.rows(Operands.class, "manifests.tsv");
    List<Choice> choices = new ArrayList<>();
    for (boolean projects : List.of(true, false)) {
      boolean wanted = choices.isEmpty() && (projects || local);
      rows.stream()
          .filter(row -> wanted && row.cell(1).equals(PROJECT) == projects)
          .forEach(
              row ->
                  files.stream()
                      .filter(Pattern.compile(row.cell(2)).asMatchPredicate())
                      .limit(projects ? 1 : files.size())
                      .forEach(
                          file ->
                              choices.add(
                                  new Choice(
                                      Subcommand.named(row.cell(0)).orElseThrow(),
                                      isDirectory && !projects
                                          ? operand.replaceFirst("/*$", "/") + file
                                          : operand))));
    }
    // Projects of every kind keep some Emacs Lisp around.
    if (choices.size() > 1) {
      choices.removeIf(choice -> choice.command().name().equals("elpa"));
    }
    // A Go program has its manifest in the module's directory, above it.
    if (choices.isEmpty() && isDirectory && files.stream().anyMatch(file -> file.endsWith(".go"))) {
      return new Choice(Subcommand.named("go").orElseThrow(), operand);
    }
    if (choices.size() == 1) {
      return choices.get(0);
    }
    String shown = Credentials.removed(operand);
    if (choices.isEmpty()) {
      files.forEach(Operands::refuseForeign);
      throw new Problem.Refused(
              "expected a manifest such as pyproject.toml, go.mod or Cargo.toml "
                  + (isDirectory
                      ? "in " + shown + ", found none"
                      : "or a lock file, found " + shown),
              isDirectory
                  ? "if the project lies in a directory below, give that one"
                  : "name the importer before it; see '" + Grammar.PROGRAM + " --help'")
          .exception();
    }
    throw new Problem.Usage(
            shown + " has the manifests of several kinds of project",
            choices.stream()
                .map(
                    choice ->
                        "'"
                            + Grammar.PROGRAM
                            + " "
                            + choice.command().name()
                            + " "
                            + Credentials.removed(choice.operand())
                            + "'")
                .collect(joining(" or ", "choose one: ", "")))
        .exception();
  }

  /** Says what a lock or environment file is that we do not read. */
  static void refuseForeign(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (Table.Row row : Table.rows(Operands.class, "foreign-files.tsv")) {
      if (name.matches(row.cell(0))) {
        throw new Problem.Refused(
                path + " is " + row.cell(1) + ", which we do not read", row.cell(2))
            .exception();
      }
    }
  }

  private static String overHttps(String operand) {
    Matcher ssh = SSH_ADDRESS.matcher(operand);
    return ssh.matches() ? "https://" + ssh.group(1) + "/" + ssh.group(2) : operand;
  }

  private static String spelling(Upstream.Page page) {
    return page.name() + (page.version().isEmpty() ? "" : "@" + page.version());
  }
}
