package guiximport.importer.pypi;

import guiximport.text.Json;
import guiximport.text.Toml;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The kinds of lock file. One that was renamed, or comes on standard input, is told by its text.
 */
enum LockFormat {
  PYLOCK("pylock(\\.[^.]+)?\\.toml", "(?m)^\\[\\[packages]]"),
  POETRY("poetry\\.lock", "(?m)^content-hash *="),
  UV("uv\\.lock", "(?m)^source *= *\\{"),
  PIPENV("Pipfile\\.lock", "\\A\\s*+\\{");

  private final Pattern fileName;
  private final Pattern sign;

  LockFormat(String fileName, String sign) {
    this.fileName = Pattern.compile(fileName);
    this.sign = Pattern.compile(sign);
  }

  static Optional<LockFormat> named(String fileName) {
    return Stream.of(values())
        .filter(format -> format.fileName.matcher(fileName).matches())
        .findFirst();
  }

  static Optional<LockFormat> of(String fileName, String text) {
    return named(fileName)
        .or(
            () ->
                Stream.of(values()).filter(format -> format.sign.matcher(text).find()).findFirst());
  }

  /** {@code chosen} names the extras and groups to take besides what is needed at run time. */
  Lock read(String text, Supplier<PyProject> beside, Python python, Set<String> chosen) {
    return switch (this) {
      case PYLOCK -> Pylock.read(Toml.parse(text), python, chosen);
      case POETRY -> PoetryLock.read(Toml.parse(text), beside, python, chosen);
      case UV -> UvLock.read(Toml.parse(text), python, chosen);
      case PIPENV -> PipfileLock.read(Json.parse(text), python, chosen);
    };
  }
}
