/**
 * From upstream's text to a synopsis and a description.
 *
 * <p>Read {@link guiximport.prose.Prose} first.
 */
package guiximport.prose;
