package guiximport.importer.common;

import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.Lazy;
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
  /** A comment of make, the shell or M4. */
  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*(#|dnl ).*");

  /** The {@code lib} of {@code libm}, or the {@code 17} of {@code c++17}. */
  private static final Pattern LIB_OR_STANDARD = Pattern.compile("^lib|(?<=\\+\\+)\\d\\w$");

  /** The end of {@code libxml-2.0}. */
  private static final Pattern VERSION_SUFFIX = Pattern.compile("[-.]?\\d[\\d.]*$");

  /** The end of {@code libssl-dev}. */
  private static final Pattern DEVELOPMENT_SUFFIX = Pattern.compile("-(dev|devel)$");

  private static final List<Table.Row> ROWS =
      Table.rows(NativeLibraries.class, "native-libraries.tsv");
  private static final Map<String, Table.Row> BY_NAME = index();
  private static final Pattern LINKER_FLAG = Pattern.compile("(?<![\\w-])-l([\\w+.-]*[\\w+])");
  private static final Pattern CONFIG_SCRIPT = Pattern.compile("\\b([a-z][a-z0-9]*)[-_]config\\b");

  private static final Pattern PKG_CONFIG =
      Pattern.compile(
          "(?:\\bpkg[-_]config\\b|PKG_CONFIG(?:_NAME=|\\b)|PKG_CHECK_MODULES\\([^,\\n]{0,80},)([^\\n,;|&]{0,200})");
  private static final Lazy<Map<String, String>> HEADERS = new Lazy<>(NativeLibraries::headers);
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
    String plain =
        DEVELOPMENT_SUFFIX.matcher(name.toLowerCase(Locale.ROOT).strip()).replaceFirst("");
    String unversioned = VERSION_SUFFIX.matcher(plain).replaceFirst("");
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

  /** The library that has a header, given as in {@code #include <openssl/ssl.h>}. */
  public static Optional<Dependency> ofHeader(String header, String evidence) {
    String directory = header.substring(0, header.indexOf('/') + 1);
    return Stream.of(header, directory)
        .map(HEADERS.get()::get)
        .filter(Objects::nonNull)
        .findFirst()
        .flatMap(name -> find(name, evidence));
  }

  /** Whether every build has this already, as it has libm and make. */
  public static boolean isImplicit(String name) {
    Table.Row row =
        BY_NAME.get(LIB_OR_STANDARD.matcher(name.toLowerCase(Locale.ROOT).strip()).replaceAll(""));
    return row != null && row.cell(1).equals("implicit");
  }

  /**
   * The libraries that a makefile or script names by {@code -lNAME}, {@code NAME-config} or a
   * pkg-config query, with pkg-config itself if it is used.
   */
  public static List<Dependency> inBuildScript(String text, String file) {
    List<Dependency> found = new ArrayList<>();
    String code = COMMENT_LINE.matcher(text).replaceAll("");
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

  private static Map<String, String> headers() {
    Map<String, String> index = new HashMap<>();
    Table.rows(NativeLibraries.class, "headers.tsv")
        .forEach(row -> row.words(1).forEach(header -> index.put(header, row.cell(0))));
    return index;
  }
}
