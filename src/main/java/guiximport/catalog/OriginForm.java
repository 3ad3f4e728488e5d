package guiximport.catalog;

import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.Optional;
import java.util.regex.Pattern;

/** An {@code origin} as it stands in a definition, which gives its expressions their meaning. */
public record OriginForm(PackageForm owner, Syntax node) {
  /**
   * A commit's identifier, which may be as short as {@code abc1234}, but is no tag such as {@code
   * 20240102}.
   */
  private static final Pattern COMMIT = Pattern.compile("(?!\\d{1,14}$)\\p{XDigit}{7,40}");

  public static Optional<OriginForm> of(PackageForm form) {
    return form.origin().map(node -> new OriginForm(form, node));
  }

  public static boolean isCommit(String revision) {
    return COMMIT.matcher(revision).matches();
  }

  public OriginForm withVersion(String version) {
    return new OriginForm(owner.withVersion(version), node);
  }

  public Optional<Syntax> uri() {
    return node.fieldValue("uri");
  }

  /** The variable of its method, or "" if that is inherited. */
  public String method() {
    return node.fieldValue("method").map(value -> Printer.print(value.value())).orElse("");
  }

  public boolean isGit() {
    return uri().filter(uri -> uri.head().equals("git-reference")).isPresent();
  }

  /** The repository's address, or the file's first. */
  public Optional<String> url() {
    return uri()
        .flatMap(
            uri ->
                isGit()
                    ? uri.fieldValue("url")
                    : Optional.of(
                        uri.head().equals("list") && uri.children().size() > 1
                            ? uri.children().get(1)
                            : uri))
        .flatMap(value -> owner.evaluate(value.value()));
  }

  /** The expression of the tag or commit, or what that is bound to. */
  public Optional<Syntax> commit() {
    return uri().flatMap(uri -> uri.fieldValue("commit")).map(owner::resolve);
  }

  public Optional<String> revision() {
    return commit().flatMap(value -> owner.evaluate(value.value()));
  }

  public boolean isRecursive() {
    return uri()
        .flatMap(uri -> uri.fieldValue("recursive?"))
        .filter(value -> !value.value().equals(Sexp.bool(false)))
        .isPresent();
  }

  /** The string literal that holds its hash. */
  public Optional<Syntax> hashLiteral() {
    return node.fieldValue("sha256")
        .filter(hash -> hash.head().equals("base32") && hash.children().size() == 2)
        .map(hash -> owner.resolve(hash.children().get(1)))
        .filter(hash -> hash.value() instanceof Sexp.Text);
  }
}
