package guiximport.cli.install.link;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a directory of classes in place. A second run finds nothing left to do. */
public final class Prelinker {
  private static final String MARK = "$$Linked";

  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, ClassNode> changed = new TreeMap<>();

  private Prelinker() {}

  public static void main(String[] arguments) throws IOException {
    rewrite(Path.of(arguments[0]));
  }

  static void rewrite(Path directory) throws IOException {
    Prelinker prelinker = new Prelinker();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        prelinker.classes.put(type.name, type);
      }
    }
    for (String name : prelinker.classes.keySet()) {
      if (prelinker.isOrphan(name)) {
        Files.delete(directory.resolve(name + ".class"));
      }
    }
    prelinker.classes.values().forEach(prelinker::link);
    for (ClassNode type : prelinker.changed.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      Files.write(directory.resolve(type.name + ".class"), writer.toByteArray());
    }
  }

  /** Whether an earlier run made the class for one that has since been compiled again. */
  private boolean isOrphan(String name) {
    if (!name.contains(MARK)) {
      return false;
    }
    ClassNode host = classes.get(requireNonNull(classes.get(name)).nestHostClass);
    return host == null || host.nestMembers == null || !host.nestMembers.contains(name);
  }

  private void link(ClassNode owner) {
    int lambdas = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (LambdaClass.fits(site)) {
          LambdaClass lambda = new LambdaClass(owner.name + MARK + ++lambdas, site);
          method.instructions.set(site, lambda.creation());
          addToNest(lambda.build(owner), owner);
          changed.put(owner.name, owner);
        } else if (RecordMethod.fits(site)) {
          new RecordMethod(site).replace(method);
          changed.put(owner.name, owner);
        }
      }
    }
  }

  /** A lambda's body is a private method, which only the members of its nest may call. */
  private void addToNest(ClassNode lambda, ClassNode owner) {
    ClassNode host =
        owner.nestHostClass == null ? owner : requireNonNull(classes.get(owner.nestHostClass));
    lambda.visitNestHost(host.name);
    host.visitNestMember(lambda.name);
    changed.put(host.name, host);
    changed.put(lambda.name, lambda);
  }
}
