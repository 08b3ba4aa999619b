package io.unihash.testing;

import static java.io.ObjectStreamConstants.SC_SERIALIZABLE;
import static java.io.ObjectStreamConstants.SC_WRITE_METHOD;
import static java.io.ObjectStreamConstants.STREAM_MAGIC;
import static java.io.ObjectStreamConstants.STREAM_VERSION;
import static java.io.ObjectStreamConstants.TC_CLASSDESC;
import static java.io.ObjectStreamConstants.TC_ENDBLOCKDATA;
import static java.io.ObjectStreamConstants.TC_NULL;
import static java.io.ObjectStreamConstants.TC_OBJECT;
import static java.io.ObjectStreamConstants.TC_REFERENCE;
import static java.io.ObjectStreamConstants.TC_STRING;
import static java.io.ObjectStreamConstants.baseWireHandle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.HashFamilies;
import io.unihash.core.HashFamily;
import io.unihash.core.LongHashFamily;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads serialized collections as a careful service would. It is also Jazzer's entry point. */
public final class HostileStreams {
  private static final ObjectInputFilter STRICT =
      ObjectInputFilter.Config.createFilter(
          "maxarray=1000;maxdepth=12;maxrefs=1000;io.unihash.**;it.unimi.**;java.lang.*;!*");

  private HostileStreams() {}

  /** Returns small families of longs with every kind of parameter. */
  public static List<LongHashFamily> modestFamilies() {
    return List.of(
        HashFamilies.carterWegman(101),
        HashFamilies.kIndependent(3),
        HashFamilies.fullyRandom(50),
        HashFamilies.withRange(HashFamilies.multiplyShift(), 64),
        HashFamilies.addConstant(HashFamilies.dotProduct()),
        HashFamilies.lowBits(HashFamilies.xorConstant(HashFamilies.tabulation()), 8));
  }

  /** Returns families that take a few bytes of a stream, and much memory when they are used. */
  public static List<HashFamily<?>> greedyFamilies() {
    return List.of(
        HashFamilies.withRange(HashFamilies.multiplyShift(), 1 << 30),
        HashFamilies.xorOverPositions(HashFamilies.tabulation(), 1 << 24),
        HashFamilies.multilinear(1 << 24),
        HashFamilies.xorConstant(HashFamilies.fullyRandom(1 << 24)));
  }

  /**
   * Returns a stream that gives a class a field, whose value names a string where its class
   * description belongs. The JDK answers that with a ClassCastException.
   */
  public static byte[] withBrokenField(Class<?> type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeShort(STREAM_MAGIC);
    out.writeShort(STREAM_VERSION);
    out.write(new byte[] {TC_OBJECT, TC_CLASSDESC});
    out.writeUTF(type.getName());
    out.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
    out.write(new byte[] {SC_SERIALIZABLE | SC_WRITE_METHOD, 0, 1, 'L'});
    out.writeUTF("extra");
    out.write(TC_STRING);
    out.writeUTF("Ljava/lang/Object;");
    out.write(new byte[] {TC_ENDBLOCKDATA, TC_NULL, TC_OBJECT, TC_REFERENCE});
    out.writeInt(baseWireHandle + 1);
    return bytes.toByteArray();
  }

  public static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      in.setObjectInputFilter(STRICT);
      return in.readObject();
    }
  }

  /** Any bytes give a collection that works, an IOException or a ClassNotFoundException. */
  public static void fuzzerTestOneInput(byte[] input) {
    boolean unused = Fuzzer.withLittleMemory(() -> opens(input));
  }

  private static boolean opens(byte[] input) {
    Object read;
    try {
      read = read(input);
    } catch (IOException | ClassNotFoundException expected) {
      return false;
    } catch (RuntimeException thrown) {
      // The JDK throws these for a broken class description before any code of ours has run.
      for (StackTraceElement frame : thrown.getStackTrace()) {
        if (frame.getClassName().matches("io\\.unihash\\.(?!testing).*")) {
          throw thrown;
        }
      }
      return false;
    }
    if ((read instanceof Map<?, ?> map ? map.keySet() : read) instanceof Set<?> keys) {
      assertEquals(keys.size(), keys.toArray().length);
      // A key that is a collection may have changed since it was stored, or contain itself.
      for (Object key : keys) {
        if ((key instanceof Number || key instanceof String) && !keys.contains(key)) {
          throw new AssertionError("Lost: " + key);
        }
      }
    }
    return true;
  }
}
