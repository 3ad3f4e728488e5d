/**
 * Chooses what to say. {@code Candidates} gathers the sentences of a source, after {@code
 * Trimming}. {@code Scope} rules out those that are not about the package, and the judge weighs the
 * rest with their {@code Evidence}. {@code Outline} takes the best opening, and {@code Sequel} goes
 * on from it.
 */
package guiximport.prose.choice;
