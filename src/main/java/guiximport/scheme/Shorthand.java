package guiximport.scheme;

import java.util.Optional;

/** The prefixes that stand for two-item lists. Longer ones come first, as a reader needs. */
enum Shorthand {
  UNGEXP_SPLICING("#$@", "ungexp-splicing"),
  UNGEXP_NATIVE_SPLICING("#+@", "ungexp-native-splicing"),
  UNSYNTAX_SPLICING("#,@", "unsyntax-splicing"),
  UNQUOTE_SPLICING(",@", "unquote-splicing"),
  GEXP("#~", "gexp"),
  UNGEXP("#$", "ungexp"),
  UNGEXP_NATIVE("#+", "ungexp-native"),
  SYNTAX("#'", "syntax"),
  QUASISYNTAX("#`", "quasisyntax"),
  UNSYNTAX("#,", "unsyntax"),
  QUOTE("'", "quote"),
  QUASIQUOTE("`", "quasiquote"),
  UNQUOTE(",", "unquote");

  final String prefix;
  final String head;

  Shorthand(String prefix, String head) {
    this.prefix = prefix;
    this.head = head;
  }

  static Optional<Shorthand> of(Sexp form) {
    if (form instanceof Sexp.Form list
        && list.tail() == null
        && list.items().size() == 2
        && !(list.items().get(1) instanceof Sexp.Comment)) {
      for (Shorthand shorthand : values()) {
        if (shorthand.head.equals(form.head())) {
          return Optional.of(shorthand);
        }
      }
    }
    return Optional.empty();
  }
}
