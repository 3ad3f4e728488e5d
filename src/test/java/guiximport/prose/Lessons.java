package guiximport.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.prose.choice.Candidate;
import guiximport.prose.grammar.Lead;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.judging.Example;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Signs;
import guiximport.prose.judging.Trainer;
import guiximport.prose.judging.Wording;
import guiximport.prose.markup.Markup;
import guiximport.text.Data;
import guiximport.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints {@code weights.tsv}, from a file of graded packages and one of summaries. Their formats
 * are in {@code docs/texts.md}.
 */
public final class Lessons {
  private static final String HEADER =
      """
      # What each sign adds to the log odds that a text is sent back, in hundredths: as a synopsis,
      # an opening, a later sentence, after a lead, and as no English.
      # Lessons writes this file, which must stay sorted.\
      """;

  private enum Grade {
    /** Says what the package is. */
    A(0, 0),
    /** Can only follow a sentence that does. */
    B(0.7, 0),
    /** Borderline. */
    C(0.7, 0.6),
    /** Is sent back. */
    D(1, 1),
    /** Is no English, by our doing. */
    U(1, 1);

    private final double asOpening;
    private final double otherwise;

    Grade(double asOpening, double otherwise) {
      this.asOpening = asOpening;
      this.otherwise = otherwise;
    }

    static Example example(Question question, Signs signs, Data letter) {
      Grade grade = valueOf(letter.text());
      double risk =
          switch (question) {
            case OPENING -> grade.asOpening;
            case GRAMMAR -> grade == U ? 1 : 0;
            case SYNOPSIS, SEQUEL, LEAD -> grade.otherwise;
          };
      return new Example(question, signs.all(), risk);
    }
  }

  private Lessons() {}

  public static void main(String[] arguments) throws IOException {
    List<Example> examples =
        Files.readAllLines(Path.of(arguments[0]), UTF_8).parallelStream()
            .flatMap(line -> examples(Json.parse(line)).stream())
            .toList();
    System.err.println(examples.size() + " examples");
    System.out.println(HEADER);
    Trainer.rows(examples, Files.readAllLines(Path.of(arguments[1]), UTF_8))
        .forEach(System.out::println);
  }

  /** A grade counts where we would still weigh or write its text, and is passed over otherwise. */
  static List<Example> examples(Data graded) {
    Editor editor = prose(graded).editor();
    List<Candidate> candidates = editor.readAll();
    Synopses synopses = editor.synopses();
    Map<String, Data> sentences = new HashMap<>(graded.get("sentences").fields());
    Map<String, Data> lines = new HashMap<>(graded.get("synopses").fields());
    List<Example> examples = new ArrayList<>();
    for (Candidate candidate : candidates) {
      Data grade = sentences.remove(candidate.sentence().text());
      if (grade != null) {
        examples.add(Grade.example(Question.OPENING, candidate.signs(), grade));
        examples.add(Grade.example(Question.SEQUEL, candidate.signs(), grade));
      }
      if (!lines.isEmpty()) {
        for (Synopsis draft : synopses.drafts(candidate)) {
          Data own = lines.remove(draft.text());
          if (own != null) {
            examples.add(Grade.example(Question.SYNOPSIS, draft.signs(), own));
          }
          if (own != null && draft.lost() > 0) {
            examples.add(Grade.example(Question.GRAMMAR, draft.signs(), own));
          }
        }
      }
    }
    Data lead = graded.get("lead");
    if (lead.isPresent() && !candidates.isEmpty() && candidates.get(0).isOfSummary()) {
      Sentence stated = synopses.repaired(candidates.get(0).sentence());
      Sentence fragment =
          synopses.subject().read(stated.lead().map(Lead::rest).orElse(stated.text()));
      examples.add(
          Grade.example(Question.LEAD, new Wording(synopses.subject()).signsOf(fragment), lead));
    }
    return examples;
  }

  private static Prose prose(Data graded) {
    List<String> names = graded.get("names").texts();
    Prose prose =
        Prose.about(names.get(0), names.stream().skip(1).toArray(String[]::new))
            .summary(graded.get("summary").text());
    Data description = graded.get("description");
    if (description.isPresent()) {
      prose.description(markupOf(description), description.get("text").text());
    }
    Data readme = graded.get("readme");
    return readme.isPresent() ? prose.document(markupOf(readme), readme.get("text").text()) : prose;
  }

  private static Markup markupOf(Data source) {
    return Markup.valueOf(source.required("markup"));
  }
}
