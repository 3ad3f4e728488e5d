package guiximport.closure;

import java.util.List;

/**
 * The result of a walk.
 *
 * @param definitions dependencies first
 * @param satisfied requirements that needed no import, as Guix meets them
 */
public record Closure(
    List<Definition> definitions, List<Input> satisfied, List<Failure> failures) {}
