package guiximport.importer;

import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Maps the names that ecosystems give to system libraries and tools onto Guix's variables. */
public final class NativeLibraries {
  private static final List<Table.Row> ROWS =
      Table.rows(NativeLibraries.class, "native-libraries.tsv");
  private static final Map<String, Table.Row> BY_NAME = index();
  private static final Pattern LINKER_FLAG = Pattern.compile("(?<![\\w-])-l([\\w+.-]*[\\w+])");
  private static final Pattern CONFIG_SCRIPT = Pattern.compile("\\b([a-z][a-z0-9]*)[-_]config\\b");

  private static final Pattern PKG_CONFIG =
      Pattern.compile(
          "(?:\\bpkg[-_]config\\b|PKG_CONFIG(?:_NAME=|\\b)|PKG_CHECK_MODULES\\([^,\\n]{0,80},)([^\\n,;|&]{0,200})");
  private static final int LONGEST_NAME = 100;

  private NativeLibraries() {}

  /**
   * The input for a linker name ("z"), a pkg-config module ("libxml-2.0"), a distribution's package
   * ("libssl-dev") or a program, in any case. Tools are build inputs and libraries are linked.
   */
  public static Optional<Dependency> find(String name, String evidence) {
    if (name.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String plain = name.toLowerCase(Locale.ROOT).strip().replaceFirst("-(dev|devel)$", "");
    String unversioned = plain.replaceFirst("[-.]?\\d[\\d.]*$", "");
    return Stream.of(
            plain,
            plain.replaceFirst("^lib", ""),
            unversioned,
            unversioned.replaceFirst("^lib", ""))
        .map(BY_NAME::get)
        .filter(Objects::nonNull)
        .findFirst()
        .filter(row -> !row.cell(1).equals("implicit"))
        .map(
            row -> {
              String[] target = row.cell(0).split(":");
              return Dependency.system(
                      target[0], row.cell(1).equals("tool") ? Role.BUILD : Role.LINK, evidence)
                  .withOutput(target.length > 1 ? target[1] : "");
            });
  }

  /** Whether every build has this already, as it has libm and make. */
  public static boolean isImplicit(String name) {
    Table.Row row =
        BY_NAME.get(
            name.toLowerCase(Locale.ROOT).strip().replaceAll("^lib|(?<=\\+\\+)\\d\\w$", ""));
    return row != null && row.cell(1).equals("implicit");
  }

  /**
   * The libraries that a makefile or script names by {@code -lNAME}, {@code NAME-config} or a
   * pkg-config query, with pkg-config itself if it is used.
   */
  public static List<Dependency> inBuildScript(String text, String file) {
    List<Dependency> found = new ArrayList<>();
    String code = text.replaceAll("(?m)^[ \\t]*(#|dnl ).*", "");
    for (Pattern pattern : List.of(LINKER_FLAG, CONFIG_SCRIPT)) {
      for (Matcher match = pattern.matcher(code); match.find(); ) {
        find(match.group(1), match.group() + " in " + file)
            .filter(input -> input.role() == Role.LINK)
            .ifPresent(found::add);
      }
    }
    for (Matcher query = PKG_CONFIG.matcher(code); query.find(); ) {
      String evidence = "pkg-config is asked in " + file;
      found.add(Dependency.system("pkg-config", Role.BUILD, evidence));
      for (String module : query.group(1).split("[^\\w.+-]+")) {
        find(module, evidence).filter(input -> input.role() == Role.LINK).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Map<String, Table.Row> index() {
    Map<String, Table.Row> index = new HashMap<>();
    for (Table.Row row : ROWS) {
      index.put(row.cell(0).split(":")[0], row);
      row.words(2).forEach(name -> index.put(name, row));
    }
    return index;
  }
}
