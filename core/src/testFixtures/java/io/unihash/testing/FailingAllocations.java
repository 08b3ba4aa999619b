package io.unihash.testing;

import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads the library and its tests a second time, with a call of {@link #allocate} wherever the
 * library allocates or calls a method of the JDK that may.
 */
public final class FailingAllocations extends RewritingLoader {
  private static final String SELF = Type.getInternalName(FailingAllocations.class);

  /** The methods of java.util that are known to allocate nothing. */
  private static final String FREE =
      "java/util/(Arrays.fill|Objects\\..*|random/.*|function/.*|TreeMap.(get|remove)"
          + "|Iterator.(hasNext|next|remove)|concurrent/ThreadLocalRandom.*)";

  /** How many allocations succeed before one fails; negative if all do. */
  private static int left = -1;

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
  MethodVisitor rewrite(MethodVisitor next) {
    return new Hooks(next);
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
