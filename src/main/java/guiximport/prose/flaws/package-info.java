/**
 * What a reviewer would send back. {@code Asides} are left out, {@code Praise} and {@code Versions}
 * are taken out, and the {@code Flaws} that stay raise a {@code Doubt}.
 */
package guiximport.prose.flaws;
