package guiximport.source;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HashTest {
  @TempDir Path directory;

  @Test
  void hashesAreReadInEverySpelling() {
    Sha256 empty = Sha256.of(new byte[0]);
    assertThat(empty.base32()).isEqualTo("0mdqa9w1p6cmli6976v4wi0sw9r4p5prkj7lzfd1877wk11c9c73");
    assertThat(
            Stream.of(
                    empty.base32(),
                    empty.hex(),
                    "sha256:" + empty.base32(),
                    "sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=")
                .map(Sha256::parse))
        .containsOnly(Optional.of(empty));
    assertThat(Sha256.parse("z".repeat(52))).isEmpty();
  }

  @Test
  void directoriesHashAsInGuix() throws IOException {
    assertThat(Nar.of(directory).base32())
        .isEqualTo("0sjjj9z1dhilhpc8pq4154czrb79z9cm044jvn75kxcjv6v5l2m5");
    Files.writeString(directory.resolve("B.txt"), "hi\n");
    Files.writeString(directory.resolve("a.sh"), "true\n").toFile().setExecutable(true);
    Files.createSymbolicLink(directory.resolve("link"), Path.of("B.txt"));
    assertThat(Nar.of(directory).base32())
        .isEqualTo("00p9v4fqlkz9j8anri3rl71a7hqh3iinr313ppzl5547kb0a8h3q");
  }
}
