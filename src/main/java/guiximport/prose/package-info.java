/**
 * From upstream's text to a synopsis and a description.
 *
 * <p>Read {@link guiximport.prose.Prose} first. Its {@code Editor} runs the steps, each of which is
 * a package that uses only those before it:
 *
 * <ol>
 *   <li>{@code words}: what each word can be.
 *   <li>{@code grammar}: what a text is, and whether the package is its subject.
 *   <li>{@code markup}: a document's paragraphs, as plain text.
 *   <li>{@code cutting}: where a phrase may end.
 *   <li>{@code flaws}: what does not belong.
 *   <li>{@code casing}: which capitals mark names.
 *   <li>{@code judging}: how likely a reviewer is to send a text back.
 *   <li>{@code choice}: which sentences say what the package is.
 * </ol>
 *
 * <p>Of what they yield, {@code Description} makes the one text, and {@code Synopses} chooses the
 * other among {@code Drafts}. A flaw or a high risk in either is a doubt, which becomes a FIXME.
 *
 * <p>Choosing may go by what is likely. Writing may not: it gives a fragment a subject only where
 * its {@code Frame} allows, and cuts only where {@code Ending} does. Mend bad English by narrowing
 * those.
 */
package guiximport.prose;
