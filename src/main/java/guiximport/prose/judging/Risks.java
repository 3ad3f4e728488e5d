package guiximport.prose.judging;

/** How a text was judged. */
public interface Risks {
  /** The chance that it fails a question, from 0 to 1. */
  double of(Question question);
}
