package io.unihash.testing;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads the library a second time, and counts its work: one step for each branch, and for each
 * element of an array that it fills. With the bytes that it allocates, that bounds its time.
 */
public final class CountedSteps extends RewritingLoader {
  private static final String SELF = Type.getInternalName(CountedSteps.class);

  private static long steps;

  /** Returns the steps of some work, with one for every eight bytes that it allocates. */
  public static long of(Runnable work) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = steps + threads.getCurrentThreadAllocatedBytes() / Long.BYTES;
    work.run();
    return steps + threads.getCurrentThreadAllocatedBytes() / Long.BYTES - before;
  }

  public static void step() {
    steps++;
  }

  public static void fill(int[] array, int value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(Object[] array, Object value) {
    fill(array, 0, array.length, value);
  }

  public static void fill(byte[] array, int from, int to, byte value) {
    steps += to - from;
    Arrays.fill(array, from, to, value);
  }

  public static void fill(int[] array, int from, int to, int value) {
    steps += to - from;
    Arrays.fill(array, from, to, value);
  }

  public static void fill(long[] array, int from, int to, long value) {
    steps += to - from;
    Arrays.fill(array, from, to, value);
  }

  public static void fill(Object[] array, int from, int to, Object value) {
    steps += to - from;
    Arrays.fill(array, from, to, value);
  }

  @Override
  MethodVisitor rewrite(MethodVisitor next) {
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitJumpInsn(int opcode, Label target) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "step", "()V", false);
        super.visitJumpInsn(opcode, target);
      }

      @Override
      public void visitMethodInsn(int opcode, String owner, String name, String type, boolean itf) {
        boolean fills = owner.equals("java/util/Arrays") && name.equals("fill");
        super.visitMethodInsn(opcode, fills ? SELF : owner, name, type, itf);
      }
    };
  }
}
