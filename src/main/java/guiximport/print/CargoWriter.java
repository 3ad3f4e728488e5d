package guiximport.print;

import guiximport.closure.Definition;
import guiximport.model.CargoInputs;
import guiximport.scheme.Sexp;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes crate sources and the table through which Rust applications find them. */
public final class CargoWriter {
  public static final String TABLE = "define-cargo-inputs";
  static final String LOOKUP = "lookup-cargo-inputs";

  private CargoWriter() {}

  public static List<CargoInputs> of(List<Definition> definitions) {
    return definitions.stream()
        .flatMap(definition -> CargoInputs.of(definition.release()).stream())
        .sorted(Comparator.comparing(CargoInputs::key))
        .toList();
  }

  /** Without a module of our own, the table is taken to be that of Guix's crates. */
  static Sexp lookUp(CargoInputs crates, Style style) {
    Sexp key = Sexp.quote(Sexp.symbol(crates.key()));
    return style.module().isEmpty()
        ? Sexp.call("cargo-inputs", key)
        : Sexp.call(
            "cargo-inputs", key, Sexp.keyword("module"), Sexp.quote(Imports.name(style.module())));
  }

  /** Each crate once, in the order of the variables. */
  public static Collection<CargoInputs.Crate> crates(List<CargoInputs> all) {
    Map<String, CargoInputs.Crate> crates = new TreeMap<>();
    all.forEach(
        inputs -> inputs.crates().forEach(crate -> crates.putIfAbsent(crate.variable(), crate)));
    return crates.values();
  }

  public static Sexp definition(CargoInputs.Crate crate) {
    Sexp variable = Sexp.symbol(crate.variable());
    return crate.comment().isEmpty()
        ? Sexp.call("define", variable, crate.source())
        : Sexp.call("define", variable, Sexp.comment(crate.comment()), crate.source());
  }

  public static Sexp entry(CargoInputs inputs) {
    return Sexp.call(
        inputs.key(),
        Sexp.symbol("=>"),
        Sexp.call(
            "list",
            crates(List.of(inputs)).stream().map(crate -> Sexp.symbol(crate.variable())).toList()));
  }

  public static Sexp table(List<CargoInputs> all) {
    return Sexp.call(
        TABLE,
        Stream.concat(Stream.of(Sexp.symbol(LOOKUP)), all.stream().map(CargoWriter::entry))
            .toList());
  }

  /** {@code cargo-inputs} finds the table through the module's public interface. */
  public static Sexp export() {
    return Sexp.call("export", Sexp.symbol(LOOKUP));
  }
}
