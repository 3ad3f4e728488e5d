package guiximport.prose.choice;

import guiximport.prose.grammar.Sentence;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The sentences of a description. */
public record Excerpt(List<Candidate> parts) {
  public Candidate opening() {
    return parts.get(0);
  }

  public List<Sentence> sentences() {
    return parts.stream().map(Candidate::sentence).toList();
  }

  Excerpt followedBy(Candidate next) {
    return new Excerpt(Stream.concat(parts.stream(), Stream.of(next)).toList());
  }

  Candidate last() {
    return parts.get(parts.size() - 1);
  }

  int length() {
    return sentences().stream().mapToInt(sentence -> sentence.text().length()).sum();
  }

  Topic topic() {
    Set<String> stems = new HashSet<>();
    parts.forEach(part -> stems.addAll(part.topic().stems()));
    return new Topic(stems);
  }
}
