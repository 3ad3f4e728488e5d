/**
 * A step of the build that turns lambdas and records' methods into plain code. Java would otherwise
 * link each on its first call, in every run.
 *
 * <p>Read {@link guiximport.cli.install.link.Prelinker} first.
 */
@NullMarked
package guiximport.cli.install.link;

import org.jspecify.annotations.NullMarked;
