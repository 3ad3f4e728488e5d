/**
 * What a text is. A {@code Subject} reads it as a {@code Sentence}, which has a {@code Shape}, a
 * {@code Lead} if the package is its subject, and a {@code Frame} if it is a fragment that can be
 * given one.
 */
package guiximport.prose.grammar;
