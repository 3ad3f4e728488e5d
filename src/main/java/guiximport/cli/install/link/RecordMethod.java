package guiximport.cli.install.link;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The {@code equals} or {@code hashCode} that a record did not declare, with Java's results. */
record RecordMethod(InvokeDynamicInsnNode site) {
  private static final Type OBJECTS = Type.getType(Objects.class);

  static boolean fits(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  void replace(MethodNode method) {
    method.instructions.clear();
    method.localVariables = null;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      writeEquals(code, method);
    } else {
      writeHashCode(code);
    }
  }

  private void writeEquals(GeneratorAdapter code, MethodNode method) {
    Label differ = code.newLabel();
    code.loadArg(0);
    code.instanceOf(owner());
    code.ifZCmp(GeneratorAdapter.EQ, differ);
    for (Handle component : components()) {
      code.loadThis();
      readBoxed(code, component);
      code.loadArg(0);
      code.checkCast(owner());
      readBoxed(code, component);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differ);
    }
    code.push(true);
    code.returnValue();
    code.mark(differ);
    // The adapter takes only frames that are written out in full.
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(false);
    code.returnValue();
  }

  private void writeHashCode(GeneratorAdapter code) {
    code.push(0);
    for (Handle component : components()) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      readBoxed(code, component);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void readBoxed(GeneratorAdapter code, Handle component) {
    Type type = Type.getType(component.getDesc());
    code.getField(owner(), component.getName(), type);
    code.valueOf(type);
  }

  private Type owner() {
    return (Type) site.bsmArgs[0];
  }

  /** They follow the record's class and its components' names. */
  private List<Handle> components() {
    return Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
  }
}
