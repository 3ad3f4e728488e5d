package guiximport.closure;

/** What the user asked of a walk. */
public record Policy(boolean recursive, boolean tests, boolean pinVersions, int jobs) {}
