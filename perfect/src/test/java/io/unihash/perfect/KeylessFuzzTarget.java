package io.unihash.perfect;

import io.unihash.testing.Fuzzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Jazzer's entry point: any bytes give an IOException, or a dictionary that answers. */
public final class KeylessFuzzTarget {
  /** Where the minimal perfect hash begins. */
  static final int HEADER = 38;

  private KeylessFuzzTarget() {}

  /** Runs one input, with its checksums mended so that changed numbers get past them. */
  public static void fuzzerTestOneInput(byte[] input) {
    boolean unused = opens(resealed(input));
  }

  static byte[] resealed(byte[] input) {
    if (input.length < HEADER + 16) {
      return input;
    }
    ByteBuffer bytes = ByteBuffer.wrap(input.clone()).order(ByteOrder.LITTLE_ENDIAN);
    int end = input.length - Integer.BYTES;
    long bits = Integer.toUnsignedLong(bytes.getInt(HEADER + 12)) * (input[12] + input[13]);
    long fields = end - Long.BYTES * (bits / Long.SIZE + 2);
    int innerEnd = fields < HEADER || fields > end ? end : (int) fields;
    bytes.put(HEADER, MinimalFuzzTarget.resealed(Arrays.copyOfRange(input, HEADER, innerEnd)));
    CRC32C crc = new CRC32C();
    crc.update(bytes.array(), 0, end);
    return bytes.putInt(end, (int) crc.getValue()).array();
  }

  static boolean opens(byte[] bytes) {
    return Fuzzer.withLittleMemory(
        () -> {
          try {
            var dictionary =
                KeylessDictionary.readFrom(new ByteArrayInputStream(bytes), Codec.ints());
            for (int key = 0; key < 500; key++) {
              if (!dictionary.mightContain(key) && dictionary.getOrDefault(key, -1) != -1) {
                throw new AssertionError("The absent key " + key + " has a value");
              }
            }
            return true;
          } catch (IOException expected) {
            return false;
          }
        });
  }
}
