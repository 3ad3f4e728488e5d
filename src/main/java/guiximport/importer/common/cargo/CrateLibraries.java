package guiximport.importer.common.cargo;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the libraries and tools that the crates of a lock file build against. */
public final class CrateLibraries {
  /** The customary name of bindings to a C library, such as {@code alsa-sys}. */
  private static final Pattern BINDINGS = Pattern.compile(".+[-_]sys");

  private static final Map<String, String> KNOWN =
      Table.pairs(CrateLibraries.class, "native-crates.tsv");

  private CrateLibraries() {}

  public static List<Dependency> of(LockFile lock) {
    List<Dependency> inputs = new ArrayList<>();
    for (LockFile.Locked locked : lock.packages()) {
      String name = locked.name();
      String wanted =
          KNOWN.getOrDefault(
              name,
              BINDINGS.matcher(name).matches()
                  ? name.substring(0, name.length() - "-sys".length())
                  : "");
      for (String library : wanted.isEmpty() ? new String[0] : wanted.split(" ")) {
        NativeLibraries.find(library, "Cargo.lock has " + name).ifPresent(inputs::add);
      }
    }
    if (inputs.stream().anyMatch(input -> input.role() == Role.LINK)) {
      inputs.add(Dependency.system("pkg-config", Role.BUILD, "finds the system libraries"));
    }
    return inputs;
  }
}
