package io.unihash.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads the library and its tests a second time, with a call of {@link #allocate} wherever the
 * library allocates or calls a method of the JDK that may.
 */
public final class FailingAllocations extends ClassLoader {
  private static final String SELF = Type.getInternalName(FailingAllocations.class);

  /** The methods of java.util that are known to allocate nothing. */
  private static final String FREE =
      "java/util/(Arrays.fill|Objects\\..*|random/.*|function/.*|TreeMap.(get|remove)"
          + "|Iterator.(hasNext|next|remove))";

  /** How many allocations succeed before one fails; negative if all do. */
  private static int left = -1;

  public FailingAllocations() {
    super(FailingAllocations.class.getClassLoader());
  }

  public static void allocate() {
    if (left >= 0 && left-- == 0) {
      throw new OutOfMemoryError("on purpose");
    }
  }

  /** Sets how many allocations succeed before one fails, and returns the count before. */
  public static int failAfter(int allocations) {
    int before = left;
    left = allocations;
    return before;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null || !name.startsWith("io.unihash.")) {
      return loaded != null ? loaded : super.loadClass(name, resolve);
    }
    URL file = getParent().getResource(name.replace('.', '/') + ".class");
    try (InputStream in = file.openStream()) {
      byte[] plain = in.readAllBytes();
      byte[] bytes = file.getPath().contains("/test-classes/") ? plain : instrument(plain);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] instrument(byte[] plain) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(plain)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] thrown) {
                return new Hooks(super.visitMethod(access, name, type, signature, thrown));
              }
            },
            0);
    return writer.toByteArray();
  }

  private static final class Hooks extends MethodVisitor {
    Hooks(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    private void hookIf(boolean allocates) {
      if (allocates) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "allocate", "()V", false);
      }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      // Afterwards, since a stack map frame names a new object by the place of its instruction.
      super.visitTypeInsn(opcode, type);
      hookIf(opcode == Opcodes.NEW || opcode == Opcodes.ANEWARRAY);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      hookIf(opcode == Opcodes.NEWARRAY);
      super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String type, Handle link, Object... arguments) {
      hookIf(true);
      super.visitInvokeDynamicInsn(name, type, link, arguments);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean itf) {
      hookIf(
          name.equals("valueOf")
              || (owner.startsWith("java/util/") && !(owner + "." + name).matches(FREE)));
      super.visitMethodInsn(opcode, owner, name, type, itf);
    }
  }
}
