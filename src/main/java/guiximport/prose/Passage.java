package guiximport.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A paragraph of upstream's, as sentences.
 *
 * @param standing how likely its place is to say what the package is: above 0 for a description,
 *     below for what comes late in a README
 * @param dedicated whether it was written as the package's description
 */
record Passage(List<String> sentences, double standing, boolean dedicated) {
  static final double OTHER_SECTION = -4;

  private static final double DEDICATED = 3;
  private static final double EACH_LATER = -0.5;

  private static final int MAX_PASSAGES = 12;

  /** A heading under which a project introduces itself. */
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)\\W*(about|overview|introduction|intro|description|summary|what|purpose|abstract|commentary)\\b");

  /** A field of a header, such as {@code Author: }. */
  private static final Pattern FIELD = Pattern.compile("(?<!\\S)[A-Z][\\w-]*: ");

  private static final Pattern CODE = Pattern.compile("`[^`]*+`");

  /** A description is one passage, whatever paragraphs it has. */
  static List<Passage> ofDescription(List<Block> blocks) {
    List<String> sentences =
        blocks.stream()
            .filter(block -> !block.heading())
            .flatMap(block -> Sentences.of(Sentences.tidy(block.text())).stream())
            .toList();
    return sentences.isEmpty() ? List.of() : List.of(new Passage(sentences, DEDICATED, true));
  }

  /** The first paragraphs of a README or manual. */
  static List<Passage> ofDocument(List<Block> blocks, Subject subject) {
    List<Passage> passages = new ArrayList<>();
    List<Passage> taglines = new ArrayList<>();
    double standing = 0;
    boolean titled = false;
    for (Block block : blocks) {
      String text = Sentences.tidy(block.text());
      if (block.heading()) {
        boolean title = (!titled && passages.isEmpty()) || subject.isName(text);
        standing = title ? 0 : ABOUT.matcher(text).lookingAt() ? -EACH_LATER : OTHER_SECTION;
        titled = true;
        // A title may be the only tagline: "Gear: a parser for knobs".
        if (title && subject.lead(text).isPresent() && isProse(text)) {
          taglines.add(new Passage(List.of(text), 2 * EACH_LATER, false));
        }
      } else if (isProse(text) && passages.size() < MAX_PASSAGES) {
        passages.add(new Passage(Sentences.of(text), standing, false));
        standing += EACH_LATER;
      }
    }
    return Stream.concat(passages.stream(), taglines.stream())
        .filter(passage -> !passage.sentences.isEmpty())
        .toList();
  }

  private static boolean isProse(String text) {
    String outsideCode = CODE.matcher(text).replaceAll("x");
    long letters = outsideCode.chars().filter(c -> Character.isLetter(c) || c == ' ').count();
    return Sentences.count(outsideCode, ' ') >= 2
        && letters * 10 >= outsideCode.length() * 8L
        && Sentences.count(outsideCode, '|') < 2
        && !text.startsWith("[!")
        && !text.startsWith("..")
        && FIELD.matcher(text).results().count() < 3;
  }
}
