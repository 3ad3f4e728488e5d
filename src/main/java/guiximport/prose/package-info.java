/**
 * From upstream's text to a synopsis and a description.
 *
 * <p>Read {@link guiximport.prose.Prose} first. Its {@code Editor} runs the steps:
 *
 * <ol>
 *   <li>Read: {@code Markup}, {@code Unwrapping}, {@code Tidying}, {@code Passage}, {@code
 *       Sentences}.
 *   <li>Parse, by the {@code Lexicon} and {@code Usage}: {@code Phrase}, {@code Lead}, {@code
 *       Shape}.
 *   <li>Choose: {@code Candidates}, {@code Evidence}, {@code Chooser}, {@code Sequel}, {@code
 *       Outline}.
 *   <li>Repair: {@code Casing}, {@code Praise}, {@code Versions}.
 *   <li>Write: the {@code Synopsis}, with {@code Gist}, {@code Abridgement} and {@code Cuts}, and
 *       the {@code Description}, with {@code Frame} and {@code FirstWord}.
 *   <li>Review: {@code Flaws}, {@code Review} and the {@code Grade} of a cut may raise a {@code
 *       Doubt}, which becomes a FIXME.
 * </ol>
 *
 * <p>Choosing may go by what is likely. Writing may not: it gives a fragment a subject only where
 * {@code Things} or {@code Commands} allows, and cuts only at a {@code Joint} that {@code Ending}
 * accepts. Mend bad English by narrowing those.
 */
package guiximport.prose;
