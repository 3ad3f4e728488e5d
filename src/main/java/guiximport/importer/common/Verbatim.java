package guiximport.importer.common;

import static java.util.Objects.requireNonNullElse;

import guiximport.prose.markup.Texinfo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps texts that were written for Guix as they are, but never lets invalid Texinfo through. */
public final class Verbatim {
  private static final Pattern MARKUP =
      Pattern.compile(
          "@[@{}.*:]|@(?:acronym|abbr|asis|b|cite|code|command|dfn|dots|email|emph|env|file|i|indicateurl|kbd|key|math|option|r|samp|sc|strong|t|TeX|LaTeX|uref|url|var)\\{"
              + "|(?m:^@(?<end>end )?(?<block>itemize|enumerate|table|example|quotation)\\b)|(?<item>@(?:item|bullet)\\b|(?<=^@table |\\n@table )@\\w+)|[@{}]");

  private Verbatim() {}

  /** The text itself if it is Texinfo, and else the Texinfo that shows it. */
  public static String texinfo(String text) {
    return isTexinfo(text) ? text : Texinfo.escape(text);
  }

  /** Whether it has only the commands usual in descriptions, each of them closed. */
  public static boolean isTexinfo(String text) {
    Deque<String> open = new ArrayDeque<>();
    for (Matcher token = MARKUP.matcher(text); token.find(); ) {
      String found = token.group();
      if (found.equals("@")
          || found.equals("{")
          || (token.group("item") != null && open.isEmpty())) {
        return false;
      }
      if (found.equals("}") || token.group("end") != null) {
        if (!requireNonNullElse(token.group("block"), "{").equals(open.poll())) {
          return false;
        }
      } else if (token.group("block") != null || (found.length() > 2 && found.endsWith("{"))) {
        open.push(requireNonNullElse(token.group("block"), "{"));
      }
    }
    return open.isEmpty();
  }
}
