/** What importers share to read projects, their lock files and the sources that those name. */
@NullMarked
package guiximport.importer.common.project;

import org.jspecify.annotations.NullMarked;
