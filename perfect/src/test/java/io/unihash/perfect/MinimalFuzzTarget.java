package io.unihash.perfect;

import io.unihash.testing.Fuzzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.zip.CRC32C;

/** Jazzer's entry point: any bytes give an IOException, or a function that stays in its range. */
public final class MinimalFuzzTarget {
  private MinimalFuzzTarget() {}

  /** Runs one input, with its checksums mended so that changed numbers get past them. */
  public static void fuzzerTestOneInput(byte[] input) {
    boolean unused = opens(resealed(input));
  }

  static byte[] resealed(byte[] input) {
    byte[] bytes = input.clone();
    int headerEnd = bytes.length < 26 ? 26 : 26 + (bytes[25] & 0xFF) + 25 * (bytes[24] & 0xFF);
    for (int end : new int[] {headerEnd, bytes.length - Integer.BYTES}) {
      if (headerEnd + Integer.BYTES <= bytes.length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, end);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(end, (int) crc.getValue());
      }
    }
    return bytes;
  }

  static boolean opens(byte[] bytes) {
    return Fuzzer.withLittleMemory(
        () -> {
          try {
            var function =
                MinimalPerfectHash.readFrom(new ByteArrayInputStream(bytes), Codec.ints());
            for (int key = 0; key < 500 && function.range() > 0; key++) {
              Objects.checkIndex(function.hash(key), function.range());
            }
            return true;
          } catch (IOException expected) {
            return false;
          }
        });
  }
}
