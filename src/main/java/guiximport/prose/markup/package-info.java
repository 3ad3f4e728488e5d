/**
 * Reads the paragraphs of a document in some {@code Markup}, tidies them into plain text, and
 * writes {@code Texinfo}.
 */
package guiximport.prose.markup;
