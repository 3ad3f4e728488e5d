package guiximport.importer;

import guiximport.catalog.Catalog;
import guiximport.net.Http;
import guiximport.source.git.Git;
import java.util.function.Consumer;

/**
 * The outside world, as an importer sees it.
 *
 * @param tests false under {@code -t}, when work on test dependencies can be skipped
 * @param recursive true under {@code -r}, when what Guix lacks will be imported
 * @param warnings for what concerns the whole run; a release carries its own
 */
public record Context(
    Http http,
    Git git,
    Catalog catalog,
    Flags flags,
    Host host,
    boolean tests,
    boolean recursive,
    boolean pinVersions,
    Consumer<String> warnings) {}
