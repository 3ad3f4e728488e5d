package guiximport.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import guiximport.model.Problem;
import guiximport.source.Decompression;
import guiximport.source.UserFiles;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import guiximport.text.VersionOrder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads {@code packages.json} or the output of {@code guix package -A}, gzipped or not. */
final class PackageList {
  private PackageList() {}

  static Index.Builder read(Path file, String name) {
    Index.Builder index = new Index.Builder();
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new BufferedInputStream(Decompression.open(raw, name), 1 << 16)) {
      in.mark(256);
      String start = new String(in.readNBytes(256), ISO_8859_1).replaceAll("[^!-~]", "");
      in.reset();
      if (start.startsWith("[")) {
        Json.forEach(in, item -> entry(item).ifPresent(index::add));
      } else {
        available(UserFiles.read(in, name)).forEach(index::add);
      }
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    } catch (SyntaxException e) {
      throw e.in(name);
    }
    return index;
  }

  private static Optional<Entry> entry(Data item) {
    String name = item.get("name").text();
    Data source = item.get("source");
    String identity =
        (source.items().isEmpty() ? source : source.items().get(0))
            .get("urls").texts().stream()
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
                identity));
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
