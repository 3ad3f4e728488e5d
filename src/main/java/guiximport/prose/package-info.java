/**
 * From upstream's text to a synopsis and a description.
 *
 * <p>Read {@link guiximport.prose.Prose} first. Its {@code Editor} runs the steps:
 *
 * <ol>
 *   <li>Read: {@code Markup}, {@code Tidying}, {@code Passage}, {@code Sentences}.
 *   <li>Parse, by the word classes of the {@code Lexicon}: {@code Phrase}, {@code Lead}, {@code
 *       Shape}.
 *   <li>Choose: {@code Candidates}, {@code Evidence}, {@code Chooser}, {@code Sequel}, {@code
 *       Outline}.
 *   <li>Repair: {@code Casing}, {@code Praise}, {@code Versions}.
 *   <li>Write: {@code Synopsis} and {@code Description}.
 *   <li>Review: a {@code Flaw} that is left becomes a FIXME.
 * </ol>
 */
package guiximport.prose;
