package guiximport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.text.SyntaxException;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** The promise of every parser: for any text, a value or an error that says where. */
public final class Fuzz {
  private Fuzz() {}

  /**
   * Texts made of a grammar's tokens and some noise, at times with one token repeated very often.
   */
  public static Arbitrary<String> textsOf(String... tokens) {
    Arbitrary<String> token = Arbitraries.of(tokens);
    Arbitrary<String> piece =
        Arbitraries.frequencyOf(
            Tuple.of(30, token),
            Tuple.of(2, Arbitraries.strings().all().ofMaxLength(3)),
            Tuple.of(
                1,
                token
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(2)
                    .map(run -> String.join("", run).repeat(5000))));
    return piece.list().ofMaxSize(25).map(pieces -> String.join("", pieces));
  }

  public static void parsesOrLocates(String text, Consumer<String> parser) {
    try {
      parser.accept(text);
    } catch (SyntaxException e) {
      assertThat(e.line()).as(e.getMessage()).isBetween(1, text.split("\r\n|\r|\n", -1).length + 1);
      assertThat(e.column()).isPositive();
    }
  }
}
