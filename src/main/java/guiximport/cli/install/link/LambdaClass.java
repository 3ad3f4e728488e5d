package guiximport.cli.install.link;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that stands for one lambda or method reference. Its fields are what that captures. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "create";

  /** Other lambdas, such as serializable ones, are left to Java. */
  static boolean fits(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory")
        && ((Handle) site.bsmArgs[1]).getTag() != Opcodes.H_INVOKESPECIAL;
  }

  /** The call that takes the site's place. It does the same to the stack. */
  MethodInsnNode creation() {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
  }

  ClassNode build(ClassNode owner) {
    ClassNode type = new ClassNode();
    type.visit(
        owner.version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    for (int i = 0; i < captured().length; i++) {
      type.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          field(i),
          captured()[i].getDescriptor(),
          null,
          null);
    }
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured());
    writeConstructor(new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, type));
    writeFactory(
        new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, type),
        constructor);
    Method erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    writeCall(new GeneratorAdapter(Opcodes.ACC_PUBLIC, erased, null, null, type));
    return type;
  }

  private void writeConstructor(GeneratorAdapter code) {
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured().length; i++) {
      code.loadThis();
      code.loadArg(i);
      code.putField(self(), field(i), captured()[i]);
    }
    code.returnValue();
  }

  private void writeFactory(GeneratorAdapter code, Method constructor) {
    code.newInstance(self());
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self(), constructor);
    code.returnValue();
  }

  private void writeCall(GeneratorAdapter code) {
    Handle body = (Handle) site.bsmArgs[1];
    Type declared = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured().length; i++) {
      code.loadThis();
      code.getField(self(), field(i), captured()[i]);
    }
    for (int i = 0; i < declared.getArgumentTypes().length; i++) {
      code.loadArg(i);
      convert(code, code.getArgumentTypes()[i], declared.getArgumentTypes()[i]);
      convert(code, declared.getArgumentTypes()[i], parameters.get(captured().length + i));
    }
    code.visitMethodInsn(
        opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (!code.getReturnType().equals(Type.VOID_TYPE)) {
      convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), code.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle body) {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      // Unlike the other boxes that widen, this one is no Number.
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private Type[] captured() {
    return Type.getArgumentTypes(site.desc);
  }

  private Type self() {
    return Type.getObjectType(name);
  }

  private static String field(int index) {
    return "captured" + index;
  }
}
