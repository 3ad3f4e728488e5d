package guiximport.cli.install.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class PrelinkerTest {
  private static final String SAMPLE = Sample.class.getName();

  @TempDir Path directory;

  @BeforeEach
  void copyTheSample() throws IOException, URISyntaxException {
    Path home = Path.of(Sample.class.getResource("Sample.class").toURI()).getParent();
    Files.createDirectories(file(SAMPLE).getParent());
    try (DirectoryStream<Path> files = Files.newDirectoryStream(home, "Sample*.class")) {
      for (Path file : files) {
        Files.copy(
            file,
            file(SAMPLE).resolveSibling(file.getFileName()),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  @Test
  void rewrittenCodeGivesJavasResults() throws Exception {
    Prelinker.rewrite(directory);
    Prelinker.rewrite(directory);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, null)) {
      Supplier<?> sample = (Supplier<?>) loader.loadClass(SAMPLE).getConstructor().newInstance();
      assertThat(sample.get()).isEqualTo(new Sample().get());
    }
  }

  @Test
  void onlyRareKindsAreLeftToJava() throws IOException {
    Prelinker.rewrite(directory);
    assertThat(bootstraps(SAMPLE)).containsOnly("altMetafactory");
    assertThat(bootstraps(SAMPLE + "$Knob")).containsExactly("bootstrap");
  }

  @Test
  void classesOfAnEarlierBuildAreRemoved() throws Exception {
    Prelinker.rewrite(directory);
    for (String name : List.of("", "$Knob", "$Turning")) {
      Files.delete(file(SAMPLE + name));
    }
    Prelinker.rewrite(directory);
    assertThat(file(SAMPLE).getParent()).isEmptyDirectory();
  }

  private Path file(String name) {
    return directory.resolve(name.replace('.', '/') + ".class");
  }

  private List<String> bootstraps(String name) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(Files.readAllBytes(file(name))).accept(type, 0);
    return type.methods.stream()
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .filter(InvokeDynamicInsnNode.class::isInstance)
        .map(site -> ((InvokeDynamicInsnNode) site).bsm.getName())
        .toList();
  }
}
