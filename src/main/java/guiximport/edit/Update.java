package guiximport.edit;

import guiximport.catalog.PackageForm;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What brings one definition to another release.
 *
 * @param form the definition as it was read
 * @param replacements new values for parts of it, or for strings of its file that only it uses
 * @param inputs what upstream's registry says of the two versions, if one was asked
 * @param buildSystem the variable to switch to, or ""
 */
public record Update(
    PackageForm form, Map<Syntax, Sexp> replacements, @Nullable Inputs inputs, String buildSystem) {
  /** {@code former} holds what upstream wanted of the version in the file, if that can be known. */
  public record Inputs(Definition latest, @Nullable List<Input> former) {}

  public String variable() {
    return form.variable();
  }

  /** The inputs that it adds. */
  public List<Input> gained() {
    return inputs == null ? List.of() : InputEditor.gained(form, inputs);
  }
}
