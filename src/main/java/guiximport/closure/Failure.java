package guiximport.closure;

import guiximport.model.Problem;
import java.util.List;

/** A package that could not be imported, and the variables of those that need it. */
public record Failure(String name, Problem problem, List<String> neededBy) {}
