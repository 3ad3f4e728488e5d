package guiximport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.PackageForm;
import guiximport.model.Texts;
import java.util.List;

/** The rules of {@code guix lint} for a synopsis and a description. */
public final class Lint {
  private Lint() {}

  public static void check(PackageForm form) {
    check(
        form.text("name").orElseThrow(),
        new Texts(form.text("synopsis").orElseThrow(), form.text("description").orElseThrow()));
  }

  public static void check(String name, Texts texts) {
    assertThat(texts.synopsis())
        .hasSizeBetween(1, 79)
        .doesNotMatch("(?i)an? .*")
        .doesNotMatch(".*((?<!etc)\\.| )")
        .doesNotStartWith(name + " ");
    assertThat(texts.description())
        .endsWith(".")
        .doesNotContainPattern(
            "(?<![A-Z]|i\\.e|e\\.g|a\\.k\\.a|resp|cf|al)\\. [A-Z]|['`]\\S+'|[™®]|(allows|permits) to ");
    for (String text : List.of(texts.synopsis(), texts.description())) {
      assertThat(text).matches("(?s)[\\p{Lu}\\d(\"@].*");
      assertThat(
              text.replaceAll("@[@{}]", "")
                  .replaceAll("@(code|url|emph|var|samp|file|dfn|acronym|command)\\{[^@{}]*}", ""))
          .as("Texinfo of %s", text)
          .doesNotContainPattern("[@{}]");
    }
  }
}
