package guiximport.edit;

import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.Sha256;
import guiximport.scheme.Sexp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What brings one definition to a new release.
 *
 * @param former the inputs that upstream wanted of the version in the file, if that can be known
 * @param hash of the new source, fetched the way the definition fetches it
 * @param uri the new value of the origin's {@code uri}, or null if the old expression still holds
 * @param commit the new value for a commit that the definition spells out, or null
 */
public record Update(
    String variable,
    Definition latest,
    @Nullable List<Input> former,
    Sha256 hash,
    @Nullable Sexp uri,
    @Nullable String commit) {}
