package guiximport.importer.common.cargo;

import guiximport.importer.common.Semver;
import guiximport.model.Sha256;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.Toml;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Cargo.lock of any format version. */
public record LockFile(List<Locked> packages) {
  /** A SHA-256 in hexadecimal, or its absence, as in {@code <none>}. */
  private static final Pattern CHECKSUM = Pattern.compile("|<none>|\\p{XDigit}{64}");

  /**
   * One package.
   *
   * @param source "" for a member of the workspace
   * @param checksum null for Git sources, and in the oldest files
   * @param needs the names of its dependencies
   */
  public record Locked(
      String name, String version, String source, @Nullable Sha256 checksum, List<String> needs) {}

  public static LockFile parse(String text) {
    Data file = Toml.parse(text);
    List<Data> entries = new ArrayList<>(file.get("package").items());
    if (file.get("root").isPresent()) {
      entries.add(file.get("root"));
    }
    if (entries.isEmpty()) {
      throw new SyntaxException(
          1, 1, "expected the [[package]] tables of a Cargo.lock, found none");
    }
    return new LockFile(
        entries.stream().map(entry -> locked(entry, file.get("metadata"))).toList());
  }

  private static Locked locked(Data entry, Data metadata) {
    String name = entry.get("name").text();
    String version = entry.get("version").text();
    if (!CrateNames.isValid(name) || Semver.parse(version).isEmpty()) {
      throw new SyntaxException(
          0,
          0,
          "expected a crate's name and version in each [[package]], found '"
              + name
              + "' and '"
              + version
              + "'");
    }
    String source = entry.get("source").text();
    // The first format keeps the checksums in a table of their own.
    String checksum =
        (entry.get("checksum").isPresent()
                ? entry.get("checksum")
                : metadata.get("checksum " + name + " " + version + " (" + source + ")"))
            .text();
    if (!CHECKSUM.matcher(checksum).matches()) {
      throw new SyntaxException(
          0,
          0,
          "expected 64 hexadecimal digits as the checksum of "
              + name
              + " "
              + version
              + ", found '"
              + checksum
              + "'");
    }
    return new Locked(
        name,
        version,
        source,
        Sha256.parse(checksum).orElse(null),
        entry.get("dependencies").texts().stream()
            .map(line -> line.replaceFirst(" .*", ""))
            .toList());
  }

  /** The packages that come from outside the workspace. */
  public List<Locked> fetched() {
    return packages.stream().filter(locked -> !locked.source().isEmpty()).toList();
  }

  /** The members of the workspace that no other member needs. */
  public List<String> roots() {
    List<Locked> members = packages.stream().filter(locked -> locked.source().isEmpty()).toList();
    Set<String> needed =
        members.stream().flatMap(member -> member.needs().stream()).collect(Collectors.toSet());
    return members.stream().map(Locked::name).filter(name -> !needed.contains(name)).toList();
  }
}
