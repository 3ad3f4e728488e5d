package guiximport.update;

import guiximport.catalog.OriginForm;
import guiximport.importer.common.OriginFetcher;
import guiximport.model.Problem;
import guiximport.model.Site;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows a repository with no help from a registry: its tags, or for a snapshot its branch. */
record TagFollower(Git git, OriginFetcher fetcher) {
  /** A release's files are uploaded some time after its tag, and now and then never. */
  private static final int FILES_TRIED = 3;

  /** The repository of a Git source, of a forge's file, or else of the home page. */
  static Optional<String> repository(Subject subject) {
    Optional<OriginForm> origin = OriginForm.of(subject.form());
    Optional<String> url = origin.flatMap(OriginForm::url);
    if (origin.filter(OriginForm::isGit).isPresent()) {
      return url.filter(address -> address.startsWith("http") || address.startsWith("git://"));
    }
    return url.flatMap(ForgeFile::of)
        .map(ForgeFile::repository)
        .or(
            () ->
                subject
                    .form()
                    .text("home-page")
                    .filter(page -> url.isPresent())
                    .flatMap(Site::of)
                    .filter(Site::isOnForge)
                    .map(site -> "https://" + site.location()));
  }

  /** Empty if the definition is current. */
  Optional<Plan> follow(Subject subject, String url) {
    OriginForm origin = subject.origin();
    if (subject.form().isSnapshot() && !subject.named()) {
      throw Finding.refusal("it is a snapshot; name it to follow its branch");
    }
    Remote remote =
        git.open(url).orElseThrow(() -> Finding.refusal("its repository " + url + " is gone"));
    if (subject.form().isSnapshot() && subject.target().isEmpty()) {
      return branch(subject, remote);
    }
    TagPattern pattern = pattern(subject, remote);
    List<String> versions =
        subject.target().isEmpty() ? pattern.versions(remote.tags()) : List.of(subject.target());
    if (!remote
        .tags()
        .contains(pattern.tagOf(versions.isEmpty() ? subject.version() : versions.get(0)))) {
      throw subject.target().isEmpty()
          ? Finding.refusal(url + " has no tag like " + pattern.tagOf(subject.version()))
          : new Problem.NoSuchVersion(
                  subject.form().variable(), subject.target(), pattern.versions(remote.tags()))
              .exception();
    }
    List<String> newer =
        versions.stream().filter(version -> subject.wants(version, pattern.order())).toList();
    return newer.isEmpty()
        ? Optional.empty()
        : origin.isGit()
            ? checkout(subject, remote, pattern, newer)
            : Optional.of(file(subject, newer));
  }

  private static TagPattern pattern(Subject subject, Remote remote) {
    OriginForm origin = subject.origin();
    String written =
        origin.isGit()
            ? origin.revision().orElseThrow(() -> Finding.refusal("its tag cannot be worked out"))
            : origin.url().flatMap(ForgeFile::of).map(ForgeFile::tag).orElse("");
    boolean pinned = OriginForm.isCommit(written) && !subject.form().isSnapshot();
    Stream<String> tags =
        pinned
            ? remote.tagsAt(written).stream()
            : Stream.concat(
                Stream.of(written),
                remote
                    .tagOf(Site.of(remote.url()).map(Site::lastName).orElse(""), subject.version())
                    .filter(unused -> written.isEmpty() || subject.form().isSnapshot())
                    .stream());
    return tags.flatMap(tag -> TagPattern.of(tag, subject.version()).stream())
        .findFirst()
        .orElseThrow(
            () ->
                Finding.refusal(
                    pinned
                        ? "its commit is not the tag of its version"
                        : "no tag of "
                            + remote.url()
                            + " is known to be version "
                            + subject.version()));
  }

  private Optional<Plan> checkout(
      Subject subject, Remote remote, TagPattern pattern, List<String> versions) {
    String otherModule = "";
    Set<String> refused = new HashSet<>();
    for (String version : versions) {
      String major = version.split("\\.")[0];
      if (refused.contains(major)) {
        continue;
      }
      Checkout checkout = remote.require(pattern.tagOf(version));
      Optional<String> moved = GoMajors.crossing(subject, checkout);
      if (moved.isEmpty()) {
        Plan plan = toTag(subject, version, pattern.tagOf(version), checkout);
        if (!otherModule.isEmpty()) {
          plan.warn(otherModule);
        }
        return Optional.of(plan);
      }
      otherModule = "version " + version + " is another module, " + moved.get();
      refused.add(major);
    }
    throw Finding.refusal(otherModule);
  }

  /** The definition's expression is kept if it gives the new tag. */
  static Plan toTag(Subject subject, String version, String tag, Checkout checkout) {
    OriginForm origin = subject.origin();
    Syntax written =
        origin.commit().orElseThrow(() -> Finding.refusal("its source names no commit"));
    if (written.value() instanceof Sexp.Text
        && !subject.form().versionLiteral().equals(Optional.of(written))) {
      return Plan.toRevision(subject, version, tag, checkout);
    }
    Plan plan =
        new Plan(subject, version, OriginFetcher.Fetched.of(checkout, origin.isRecursive()));
    return origin.withVersion(version).revision().equals(Optional.of(tag))
        ? plan
        : plan.replace(
            origin.uri().flatMap(uri -> uri.fieldValue("commit")).orElseThrow(),
            Source.withVersion(tag, version));
  }

  private Plan file(Subject subject, List<String> versions) {
    OriginForm origin = subject.origin();
    String old = origin.url().orElseThrow();
    for (String version : versions.stream().limit(FILES_TRIED).toList()) {
      String computed = origin.withVersion(version).url().orElse(old);
      // An address that spells the version out gets it as a variable.
      Sexp rewritten = Source.withVersion(old, subject.version());
      boolean holds =
          !computed.equals(old) && !computed.replace(version, "").contains(subject.version());
      String url =
          holds ? computed : subject.form().withVersion(version).evaluate(rewritten).orElse(old);
      if (url.equals(old)) {
        throw Finding.refusal("its address does not follow its version");
      }
      Optional<OriginFetcher.Fetched> source = fetcher.download(url);
      if (source.isPresent()) {
        Plan plan = new Plan(subject, version, source.get());
        if (!version.equals(versions.get(0))) {
          plan.warn("version " + versions.get(0) + " is tagged too, but has no such file");
        }
        return holds ? plan : plan.replace(origin.uri().orElseThrow(), rewritten);
      }
    }
    throw Finding.refusal("version " + versions.get(0) + " is tagged, but has no file like " + old);
  }

  private static Optional<Plan> branch(Subject subject, Remote remote) {
    OriginForm origin = subject.origin();
    if (origin.commit().filter(commit -> commit.value() instanceof Sexp.Text).isEmpty()) {
      throw Finding.refusal("its source is no checkout of a plain commit");
    }
    String commit =
        remote
            .checkout(origin.revision().orElseThrow())
            .orElseThrow(() -> Finding.refusal("its commit is no longer in " + remote.url()))
            .commit();
    List<String> branches = remote.branchesWith(commit);
    String branch =
        subject
            .form()
            .evaluate(Sexp.symbol("branch"))
            .filter(branches::contains)
            .or(
                () ->
                    branches.contains("HEAD")
                        ? Optional.of("HEAD")
                        : branches.size() == 1 ? Optional.of(branches.get(0)) : Optional.empty())
            .orElseThrow(
                () ->
                    Finding.refusal(
                        branches.isEmpty()
                            ? "no branch has its commit"
                            : "its commit is on several branches: " + String.join(", ", branches)));
    Checkout tip = remote.require(branch);
    if (tip.commit().equals(commit)) {
      return Optional.empty();
    }
    GoMajors.crossing(subject, tip)
        .ifPresent(
            module -> {
              throw Finding.refusal("its branch has become another module, " + module);
            });
    return Optional.of(Plan.toRevision(subject, subject.version(), tip.commit(), tip));
  }
}
