/**
 * Capitals. {@code Names} judges one word and a {@code Run} several; {@code Casing} and {@code
 * FirstWord} lower only what is surely no name.
 */
package guiximport.prose.casing;
