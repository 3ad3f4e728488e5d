/**
 * Cursors, decoding, tables and data formats.
 *
 * <p>Read {@link guiximport.text.Cursor} first.
 */
package guiximport.text;
