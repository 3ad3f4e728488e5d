package guiximport.prose;

import java.util.List;

/** Sentences that belong together, and the score of the first. */
record Excerpt(List<Sentence> sentences, double score) {
  Sentence first() {
    return sentences.get(0);
  }

  Phrase words() {
    return new Phrase(
        sentences.stream().flatMap(sentence -> sentence.words().words().stream()).toList());
  }
}
