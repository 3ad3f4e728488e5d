package guiximport.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import guiximport.model.Problem;
import guiximport.source.Decompression;
import guiximport.source.UserFiles;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import guiximport.text.VersionOrder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code packages.json} or the output of {@code guix package -A}, gzipped or not. */
final class PackageList {
  private PackageList() {}

  static Index.Builder read(Path file, String name) {
    List<Entry> entries = new ArrayList<>();
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new BufferedInputStream(Decompression.open(raw, name), 1 << 16)) {
      in.mark(256);
      String start = new String(in.readNBytes(256), ISO_8859_1).replaceAll("[^!-~]", "");
      in.reset();
      if (start.startsWith("[")) {
        Json.forEach(in, item -> entry(item).ifPresent(entries::add));
      } else {
        entries.addAll(available(UserFiles.read(in, name)));
      }
      if (entries.isEmpty() && !start.startsWith("[")) {
        throw new SyntaxException(
            1,
            1,
            "expected a list of packages, found an empty file; say --packages=none to do without one");
      }
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    } catch (SyntaxException e) {
      throw e.in(name);
    }
    Index.Builder index = new Index.Builder();
    entries.forEach(index::add);
    unlisted(entries).forEach(index::add);
    return index;
  }

  /**
   * What a list leaves out: the second variable of a package that has two, and the hidden packages
   * of its modules.
   */
  private static List<Entry> unlisted(List<Entry> listed) {
    Map<String, Entry> byVariable =
        listed.stream()
            .collect(Collectors.toMap(Entry::variable, entry -> entry, (one, other) -> one));
    Set<String> modules = listed.stream().map(Entry::module).collect(Collectors.toSet());
    List<Entry> more = new ArrayList<>();
    Table.pairs(PackageList.class, "aliases.tsv")
        .forEach(
            (usual, versioned) -> {
              Entry one = byVariable.get(usual);
              Entry other = byVariable.get(versioned);
              String series = versioned.substring(usual.length()).replace("-", "");
              if (one == null && other != null) {
                more.add(other.under(usual));
              } else if (one != null
                  && other == null
                  && (one.version() + ".").startsWith(series + ".")) {
                more.add(one.under(versioned));
              }
            });
    Table.pairs(PackageList.class, "hidden.tsv")
        .forEach(
            (variable, module) -> {
              if (modules.contains(module) && !byVariable.containsKey(variable)) {
                more.add(new Entry(variable, variable, "", module, ""));
              }
            });
    return more;
  }

  private static Optional<Entry> entry(Data item) {
    String name = item.get("name").text();
    Data source = item.get("source");
    Data origin = source.items().isEmpty() ? source : source.items().get(0);
    String identity =
        origin.get("urls").texts().stream()
            .limit(1)
            .flatMap(url -> Upstream.ofUrl(url).stream())
            .map(Upstream::identity)
            .findFirst()
            .orElse("");
    String variable = item.get("variable_name").text();
    // The exported name of %pkg-config and its kin is a macro without the sign.
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Entry(
                variable.isEmpty() || variable.equals("%" + name) ? name : variable,
                name,
                item.get("version").text(),
                module(item.get("location").text()),
                identity,
                Entry.sitesOf(
                    Stream.of(item.get("homepage").text(), origin.get("git_url").text()))));
  }

  /**
   * This listing has no variables, so each name is taken for the variable of its newest version.
   */
  private static Collection<Entry> available(String text) {
    Map<String, Entry> newest = new LinkedHashMap<>();
    int number = 0;
    for (String line : text.split("\n")) {
      number++;
      String[] columns = line.strip().split("\\s+");
      if (line.isBlank()) {
        continue;
      }
      if (columns.length < 4 || !line.contains(".scm:")) {
        throw new SyntaxException(
            number,
            1,
            "expected packages.json, or the name, version, outputs and location that 'guix package -A' prints");
      }
      Entry entry =
          new Entry(columns[0], columns[0], columns[1], module(columns[columns.length - 1]), "");
      newest.merge(
          entry.name(),
          entry,
          (one, other) -> VersionOrder.compare(one.version(), other.version()) >= 0 ? one : other);
    }
    return newest.values();
  }

  private static String module(String location) {
    int end = location.indexOf(".scm");
    int start = location.startsWith("/") ? location.indexOf("gnu/packages") : 0;
    return end < 0 || start < 0 || start > end
        ? ""
        : location.substring(start, end).replace('/', ' ');
  }
}
