package guiximport.prose.casing;

import guiximport.prose.grammar.NounGroup;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides on the capital of a text's first word, as the text opens a sentence or goes into one. */
public record FirstWord(Names names) {
  private static final Pattern FIRST_WORD =
      Pattern.compile("\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’+#]|\\.\\w|[-/]\\p{Lu}\\b)");

  /** What cannot start a text, such as a dash or a backquote that opens no code. */
  private static final Pattern LEADING_LITTER =
      Pattern.compile(
          "^(?:(?!\\*\\w++(?!.*\\*)|__\\w|/\\w++/)[^\\p{L}\\p{N}`\"({@.]|`(?!\\s*+[^`\\s][^`]*+`))++");

  private static final Pattern PLAIN_WORD = Pattern.compile("\\p{Ll}++(?:[-/'][\\p{L}\\d/'-]*+)?");
  private static final Pattern INNER_CAPITAL = Pattern.compile("[-/]\\p{Lu}\\p{Ll}++$");
  private static final Pattern END_OF_WORD = Pattern.compile("[,:;]? |[.,]$|\\((?=\\w++ )");

  /** The text as it would stand within a sentence. Empty if nothing shows how. */
  public Optional<String> withinSentence(String text) {
    Phrase words = Phrase.of(text);
    Matcher first = FIRST_WORD.matcher(text);
    if (!first.lookingAt() || Names.arePair(words.first(), words.at(1))) {
      return Optional.of(text);
    }
    String lowered = Character.toLowerCase(text.charAt(0)) + text.substring(1);
    if (words.first().isFunctionWord()) {
      return Optional.of(lowered);
    }
    // "Model Context Protocol client".
    if (!words.first().pause() && names.isNeedless(words.at(1)) && words.at(2).isCapitalized()) {
      return Optional.of(text);
    }
    return switch (names.of(first.group())) {
      case NAME -> Optional.of(text);
      case COMMON -> Optional.of(lowered).filter(unused -> !mayOpenName(words, text));
      case UNSURE, UNKNOWN -> Optional.empty();
    };
  }

  /** "Zero Friction tool", "Fuse-Box loader", "Canvas plugin", "Template Haskell functions". */
  private boolean mayOpenName(Phrase words, String text) {
    Word first = words.first();
    Word next = words.at(1);
    boolean namesake = names.subject().isNamedAfter(first.text());
    boolean mayBeName =
        (namesake || (first.isPlainNoun() && !names.body().hasInLowerCase(first.text())))
            && !first.isAnyKind()
            && !first.pause();
    boolean named =
        next.hasOneCapital()
            || (next.isHosted() && !first.canBe(WordClass.VERB_ING))
            || (namesake && next.has(Role.PARCEL));
    Phrase group = NounGroup.opening(words).words();
    boolean partOfTitle =
        INNER_CAPITAL.matcher(first.text()).find()
            || group.somewhere(
                i ->
                    i > 0
                        && names.isNeedless(group.at(i))
                        && !Names.arePair(group.at(i - 1), group.at(i))
                        && !Names.arePair(group.at(i), group.at(i + 1)));
    return (mayBeName && named) || partOfTitle || new Body(text).hasCapitalized(first.text());
  }

  /** Starts a text as the linter wants. A name or identifier is marked as code, not respelt. */
  public static String capitalized(String text, Predicate<String> isName) {
    String rest = LEADING_LITTER.matcher(text).replaceFirst("");
    if (rest.isEmpty()
        || Character.getType(rest.charAt(0)) == Character.UPPERCASE_LETTER
        || "`\"(0123456789".indexOf(rest.charAt(0)) >= 0) {
      return rest;
    }
    String word = END_OF_WORD.split(rest, 2)[0];
    if (PLAIN_WORD.matcher(word).matches()
        && !isName.test(word)
        && Character.isUpperCase(Character.toUpperCase(word.charAt(0)))) {
      return Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }
    return "`" + word.replace("`", "") + "`" + rest.substring(word.length());
  }
}
