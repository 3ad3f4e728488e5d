package guiximport.update;

import guiximport.catalog.PackageForm;
import guiximport.catalog.Upstream;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.edit.Update;
import guiximport.edit.UpdateEditor;
import guiximport.model.ImportException;
import guiximport.model.Origins;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides how a definition follows upstream, keeping the kind of source that it has. */
public record UpdatePlanner(Git git, Http http) {
  /** A tag such as {@code 20240102}, which only looks like a commit. */
  private static final Pattern NUMERIC_TAG = Pattern.compile("\\d{1,14}");

  /** A commit's identifier, which may be as short as {@code abc1234}. */
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{7,40}");

  /** The version to ask upstream for, if the definition is of a shape that we can update. */
  public static String currentVersion(PackageForm form) {
    if (UpdateEditor.hashLiteral(form).isEmpty() || form.uri().isEmpty()) {
      throw refusal("its source is not an origin with a plain hash");
    }
    return UpdateEditor.versionLiteral(form)
        .flatMap(literal -> form.evaluate(literal.value()))
        .orElseThrow(() -> refusal("its version is not a plain string"));
  }

  /** Whether the release is later than what the definition has. */
  public static boolean isBehind(PackageForm form, Release latest, Comparator<String> versions) {
    int order = versions.compare(latest.version(), currentVersion(form));
    return order > 0
        || (order == 0
            && latest.source() instanceof Source.Snapshot snapshot
            && commitOf(form)
                .filter(commit -> isCommit(commit) && !snapshot.commit().startsWith(commit))
                .isPresent());
  }

  public Update plan(PackageForm form, Definition latest, @Nullable List<Input> former) {
    Syntax uri = form.uri().orElseThrow();
    Release release = latest.release();
    if (uri.head().equals("git-reference")) {
      return fromGit(form, latest, former);
    }
    if (release.source() instanceof Source.Archive archive) {
      Optional<String> address = form.withVersion(release.version()).evaluate(uri.value());
      boolean holds =
          uri.value().equals(archive.uri()) || address.equals(Optional.of(archive.url()));
      Optional<Download> elsewhere =
          holds || Upstream.isRegistrySource(form) || address.equals(form.evaluate(uri.value()))
              ? Optional.empty()
              : address
                  .filter(url -> url.startsWith("http"))
                  .flatMap(url -> http.get(Request.file(url)));
      return new Update(
          form.variable(),
          latest,
          former,
          elsewhere.map(Download::sha256).orElse(archive.hash()),
          holds || elsewhere.isPresent() ? null : archive.uri(),
          null);
    }
    if (release.source() instanceof Source.Other other) {
      Optional<Sexp> reference =
          field(other.expression(), "uri").filter(value -> value.head().equals(uri.head()));
      Optional<Sha256> hash =
          field(other.expression(), "sha256")
              .flatMap(value -> value.rest().stream().findFirst())
              .flatMap(form::evaluate)
              .flatMap(Sha256::parse);
      if (reference.isPresent() && hash.isPresent()) {
        return new Update(form.variable(), latest, former, hash.get(), reference.get(), null);
      }
    }
    throw refusal("version " + release.version() + " has another kind of source");
  }

  private Update fromGit(PackageForm form, Definition latest, @Nullable List<Input> former) {
    Release release = latest.release();
    Syntax reference = form.uri().orElseThrow();
    String url =
        reference
            .fieldValue("url")
            .flatMap(value -> form.evaluate(value.value()))
            .orElseThrow(() -> refusal("its repository is not a plain string"));
    Syntax written =
        form.resolve(
            reference
                .fieldValue("commit")
                .orElseThrow(() -> refusal("its source names no commit")));
    boolean recursive =
        reference
            .fieldValue("recursive?")
            .filter(value -> value.value().equals(Sexp.bool(true)))
            .isPresent();
    Remote remote = git.require(url);
    if (written.value() instanceof Sexp.Text literal) {
      String revision =
          release.source() instanceof Source.Snapshot snapshot
              ? snapshot.commit()
              : !isCommit(literal.value()) && literal.value().contains(currentVersion(form))
                  ? literal.value().replace(currentVersion(form), release.version())
                  : upstreamRef(form, release)
                      .or(() -> remote.tagOf(release.name(), release.version()))
                      .orElseThrow(() -> noTag(url, release));
      Checkout checkout = remote.checkout(revision).orElseThrow(() -> noTag(url, release));
      return new Update(
          form.variable(),
          latest,
          former,
          checkout.hash(recursive),
          null,
          isCommit(literal.value()) || isCommit(revision) ? checkout.commit() : revision);
    }
    Optional<Checkout> same =
        form.withVersion(release.version()).evaluate(written.value()).flatMap(remote::checkout);
    if (same.isPresent()) {
      return new Update(form.variable(), latest, former, same.get().hash(recursive), null, null);
    }
    Sexp ref =
        release.source() instanceof Source.Checkout checkout
            ? checkout.ref()
            : Source.withVersion(
                remote
                    .tagOf(release.name(), release.version())
                    .orElseThrow(() -> noTag(url, release)),
                release.version());
    Checkout checkout =
        form.withVersion(release.version())
            .evaluate(ref)
            .flatMap(remote::checkout)
            .orElseThrow(() -> noTag(url, release));
    return new Update(
        form.variable(),
        latest,
        former,
        checkout.hash(recursive),
        Origins.gitReference(url, ref, recursive),
        null);
  }

  private static Optional<String> upstreamRef(PackageForm form, Release release) {
    return release.source() instanceof Source.Checkout checkout
        ? form.withVersion(release.version()).evaluate(checkout.ref())
        : Optional.empty();
  }

  private static Optional<String> commitOf(PackageForm form) {
    return form.uri()
        .flatMap(uri -> uri.fieldValue("commit"))
        .flatMap(commit -> form.evaluate(commit.value()));
  }

  private static boolean isCommit(String revision) {
    return COMMIT.matcher(revision).matches() && !NUMERIC_TAG.matcher(revision).matches();
  }

  private static Optional<Sexp> field(Sexp record, String name) {
    return record.rest().stream()
        .filter(item -> item.head().equals(name))
        .flatMap(item -> item.rest().stream())
        .findFirst();
  }

  private static ImportException noTag(String url, Release release) {
    return refusal(url + " has no tag for version " + release.version());
  }

  private static ImportException refusal(String reason) {
    return new Problem.Refused("left alone, as " + reason, "").exception();
  }
}
