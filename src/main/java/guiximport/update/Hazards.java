package guiximport.update;

import guiximport.catalog.OriginForm;
import guiximport.catalog.PackageForm;
import guiximport.importer.common.OriginFetcher;
import guiximport.license.LicenseEvidence;
import guiximport.model.Licensing;
import guiximport.model.Release;
import guiximport.print.Imports;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.source.Selection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What an update could break in silence. Each is mended, or else said. */
record Hazards(Plan plan, OriginFetcher fetcher) {
  /** Arguments of python-build-system that its successor does not take. */
  private static final List<String> SETUP_PY_ARGUMENTS = List.of("use-setuptools?", "test-target");

  private PackageForm form() {
    return plan.subject.form();
  }

  void check() {
    if (plan.subject.origin().method().endsWith("/lfs")
        && plan.source().tree(Selection.whole("(?:.*/)?\\.gitattributes")).stream()
            .flatMap(tree -> tree.texts().values().stream())
            .anyMatch(text -> text.contains("filter=lfs"))) {
      throw Finding.refusal("its hash covers files of Git LFS");
    }
    Syntax source = plan.subject.origin().node();
    form()
        .definition()
        .find(node -> node.head().equals("origin") && !node.equals(source))
        .forEach(node -> followSecondOrigin(new OriginForm(form(), node)));
    if (source.fieldValue("patches").isPresent()) {
      plan.warn("its patches may no longer apply");
    }
    checkDependants();
    if (form().buildSystem().equals("python-build-system")
        && plan.source()
            .tree(Selection.NONE)
            .filter(tree -> tree.has("pyproject.toml") && !tree.has("setup.py"))
            .isPresent()) {
      leaveSetupPy();
    }
  }

  private void followSecondOrigin(OriginForm old) {
    OriginForm next = old.withVersion(plan.version());
    boolean known = old.url().isPresent() && (!old.isGit() || old.revision().isPresent());
    boolean moves =
        known
            ? !old.url().equals(next.url()) || !old.revision().equals(next.revision())
            : old.uri()
                .filter(
                    uri -> !uri.find(part -> part.value().equals(Sexp.symbol("version"))).isEmpty())
                .isPresent();
    if (plan.subject.form().isSnapshot()
        && old.isGit()
        && old.commit().equals(plan.subject.origin().commit())) {
      plan.warn("another origin in it uses the same commit, and keeps its old hash");
    } else if (moves
        && !plan.version().equals(plan.subject.version())
        && !plan.subject.form().isSnapshot()) {
      Optional<Syntax> hash = old.hashLiteral();
      Optional<OriginFetcher.Fetched> fetched =
          hash.isPresent() && known ? fetcher.fetch(next) : Optional.empty();
      fetched.ifPresentOrElse(
          source -> plan.replace(hash.orElseThrow(), Sexp.text(source.hash().base32())),
          () ->
              plan.warn(
                  "another origin in it follows the version, but could not be fetched, and keeps its old hash"
                      + next.url().map(url -> ": " + url).orElse("")));
    } else if (moves) {
      plan.warn("another origin in it follows the version, and keeps its old hash");
    }
  }

  /** Other definitions of the file that take this one's version, and have a hash of their own. */
  private void checkDependants() {
    Sexp version = Sexp.call("package-version", Sexp.symbol(form().variable()));
    for (Syntax other : plan.subject.file().forms()) {
      boolean follows =
          !other.find(node -> node.value().equals(version)).isEmpty()
              || PackageForm.of(other)
                  .filter(
                      child ->
                          child.field("version").isEmpty()
                              && child.parent().equals(Optional.of(form().variable())))
                  .isPresent();
      if (follows
          && other.start() != form().definition().start()
          && !other.find(node -> node.head().equals("sha256")).isEmpty()) {
        plan.warn(
            PackageForm.variableOf(other).orElse("other code")
                + " takes its version from it, and keeps its old hash");
      }
    }
  }

  private void leaveSetupPy() {
    if (form().field("build-system").isEmpty()) {
      plan.warn(
          "setup.py is gone, so it needs pyproject-build-system instead of the one it inherits");
      return;
    }
    plan.switchTo("pyproject-build-system");
    plan.warn(
        "setup.py is gone, so it now uses pyproject-build-system; check its back end, arguments and phases");
    SETUP_PY_ARGUMENTS.stream()
        .filter(keyword -> form().argument(keyword).isPresent())
        .forEach(keyword -> plan.warn("pyproject-build-system does not take #:" + keyword));
  }

  void checkBuildSystem(Release latest, Optional<Release> former) {
    former
        .filter(
            old ->
                !old.buildSystem().equals(latest.buildSystem())
                    && !latest.buildSystem().equals(form().buildSystem()))
        .ifPresent(
            old -> plan.warn("upstream has moved to what " + latest.buildSystem() + " builds"));
  }

  /** With no registry to ask, the licence files of the two sources are compared. */
  void checkLicenseFiles() {
    Function<OriginFetcher.Fetched, Optional<Licensing>> read =
        source ->
            source.tree(Selection.NONE).map(tree -> new LicenseEvidence().files(tree).decide());
    read.apply(plan.source())
        .ifPresent(
            now -> checkLicense(now, () -> fetcher.fetch(plan.subject.origin()).flatMap(read)));
  }

  /** The packager may know better than upstream's metadata, so only a change counts. */
  void checkLicense(Licensing now, Supplier<Optional<Licensing>> former) {
    Set<String> stated = new HashSet<>();
    form()
        .ownerOf("license")
        .flatMap(owner -> owner.field("license"))
        .ifPresent(
            field ->
                field
                    .value()
                    .walk(
                        part -> {
                          if (part instanceof Sexp.Symbol symbol && !symbol.name().equals("list")) {
                            stated.add(symbol.name().substring(symbol.name().lastIndexOf(':') + 1));
                          }
                        }));
    Set<String> names =
        now.licenses().stream()
            .map(Imports::oneLine)
            .collect(Collectors.toCollection(TreeSet::new));
    if (now.verdict() == Licensing.Verdict.FREE && names.equals(stated)) {
      return;
    }
    boolean changed =
        former
            .get()
            .map(
                old ->
                    old.verdict() != now.verdict()
                        || !Set.copyOf(old.licenses()).equals(Set.copyOf(now.licenses())))
            .orElse(
                now.verdict() == Licensing.Verdict.NOT_FREE
                    || (now.verdict() == Licensing.Verdict.FREE
                        && Collections.disjoint(names, stated)));
    if (changed) {
      plan.warn(
          "check its licence: upstream's has changed"
              + (names.isEmpty() ? ". " + now.doubt() : ", to " + String.join(", ", names)));
    }
  }
}
