package guiximport.prose.judging;

import java.util.Set;

/**
 * A graded text, as the judge sees it.
 *
 * @param risk from 0, if it is fit, to 1
 */
public record Example(Question question, Set<String> signs, double risk) {}
