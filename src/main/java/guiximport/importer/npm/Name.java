package guiximport.importer.npm;

import guiximport.model.PackageName;
import java.util.List;

/**
 * A package of the registry, and the name that it is installed under. The two differ for an alias,
 * which is written {@code ALIAS@npm:PACKAGE}.
 */
record Name(String installed, String published) {
  static final String FORM = "(?:@[\\w.~-]{1,214}/)?[\\w.~!*'()-]{1,214}";
  private static final String ALIAS = "@npm:";

  static Name parse(String text) {
    int alias = text.indexOf(ALIAS);
    return alias < 0
        ? new Name(text, text)
        : new Name(text.substring(0, alias), text.substring(alias + ALIAS.length()));
  }

  boolean isAlias() {
    return !installed.equals(published);
  }

  /** The identity keeps the punctuation, as "@ann/frob" and "ann-frob" are different packages. */
  PackageName inGuix() {
    String plain = PackageName.hyphenated(installed);
    return new PackageName(
        "npm-binary:" + this,
        "node-" + plain,
        installed.startsWith("node-") ? List.of(plain) : List.of());
  }

  @Override
  public String toString() {
    return isAlias() ? installed + ALIAS + published : published;
  }
}
