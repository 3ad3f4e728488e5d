/**
 * What an installed copy needs: the manual page, completions and class list.
 *
 * <p>Read {@link guiximport.cli.install.Share} first.
 */
package guiximport.cli.install;
