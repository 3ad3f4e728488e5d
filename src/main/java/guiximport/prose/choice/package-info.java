/**
 * Chooses what to say. The {@code Chooser} scores {@code Candidates} and weighs their {@code
 * Evidence}, {@code Sequel} decides how far each goes on, {@code Outline} which make the
 * description, and the {@code Amplifier} adds to one that only repeats the synopsis.
 */
package guiximport.prose.choice;
