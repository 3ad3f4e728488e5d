/**
 * Words and their classes. A {@code Phrase} is a row of {@code Word}s, which ask the {@code
 * Lexicon} what they can be, {@code Usage} what they mostly are, and {@code Habit} whether they are
 * names.
 */
package guiximport.prose.words;
