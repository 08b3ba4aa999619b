package io.unihash.perfect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** A reader that follows docs/file-format.md word for word, and uses nothing of the library. */
final class SpecifiedReader {
  private static final BigInteger PRIME = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);
  private static final BigInteger WORD = BigInteger.TWO.pow(64);

  final String keyCodec;
  final String valueCodec;
  private final byte[] file;
  private final int headerLength;
  private final int recordsEnd;
  private final int bucketWidth;
  private final int positionBits;
  private final int slotWidth;
  private final int slotsStart;
  private final int functionsStart;
  private int cursor;

  SpecifiedReader(byte[] file) {
    this.file = file;
    assertEquals("89464b530d0a1a0a", HexFormat.of().formatHex(file, 0, 8));
    assertEquals(1, small(8, 4));
    keyCodec = new String(file, 62, small(60, 1), UTF_8);
    valueCodec = new String(file, 62 + small(60, 1), small(61, 1), UTF_8);
    headerLength = 66 + small(60, 1) + small(61, 1);
    recordsEnd = small(16, 8);
    bucketWidth = 1 + (Math.max(1, number(24, 4).shiftLeft(2).bitLength()) + 7) / 8;
    positionBits = number(16, 8).bitLength();
    slotWidth = (positionBits + 4 + 7) / 8;
    slotsStart = recordsEnd + (small(28, 4) + 1) * bucketWidth;
    functionsStart = slotsStart + small(32, 4) * slotWidth;
    assertEquals(functionsStart + 24 + 16 * small(36, 4), file.length);
    assertChecksum(headerLength - 4, 0, headerLength - 4);
    assertChecksum(44, headerLength, recordsEnd);
    assertChecksum(48, recordsEnd, slotsStart);
    assertChecksum(52, slotsStart, functionsStart);
    assertChecksum(56, functionsStart, file.length);
    assertEquals(0, first(0));
    assertEquals(small(32, 4), first(small(28, 4)));
  }

  List<Map.Entry<byte[], byte[]>> entries() {
    List<Map.Entry<byte[], byte[]>> entries = new ArrayList<>();
    cursor = headerLength;
    while (entries.size() < small(24, 4)) {
      entries.add(nextRecord());
    }
    assertEquals(recordsEnd, cursor);
    return entries;
  }

  byte[] get(byte[] key) {
    BigInteger sum = BigInteger.valueOf(key.length);
    for (int start = 0; start < key.length; start += 7) {
      BigInteger group = number(key, start, Math.min(7, key.length - start));
      sum = sum.multiply(function(0)).add(group).mod(PRIME);
    }
    BigInteger product = sum.multiply(new BigInteger("9E3779B97F4A7C15", 16)).mod(WORD);
    BigInteger fingerprint = product.xor(product.shiftRight(32));
    BigInteger hash = fingerprint.multiply(function(1)).add(function(2)).mod(WORD);
    int bucket = scale(hash, small(28, 4));
    int slots = first(bucket + 1) - first(bucket);
    if (slots == 0) {
      return null;
    }
    int choice = small(recordsEnd + bucket * bucketWidth, 1);
    assertTrue(choice < small(36, 4));
    BigInteger second =
        hash.multiply(function(3 + 2 * choice)).add(function(4 + 2 * choice)).mod(WORD);
    BigInteger slot =
        number(slotsStart + (first(bucket) + scale(second, slots)) * slotWidth, slotWidth);
    BigInteger tag = fingerprint.mod(BigInteger.TWO.pow(8 * slotWidth - positionBits));
    if (slot.signum() == 0 || !slot.shiftRight(positionBits).equals(tag)) {
      return null;
    }
    cursor = slot.mod(BigInteger.TWO.pow(positionBits)).intValueExact();
    Map.Entry<byte[], byte[]> record = nextRecord();
    return Arrays.equals(record.getKey(), key) ? record.getValue() : null;
  }

  private Map.Entry<byte[], byte[]> nextRecord() {
    int lengths = nextVarint();
    int valueLength = lengths % 2 == 1 ? nextVarint() : small(12, 4);
    return Map.entry(nextBytes(lengths / 2), nextBytes(valueLength));
  }

  private int nextVarint() {
    int group = small(cursor++, 1);
    return group < 128 ? group : group - 128 + 128 * nextVarint();
  }

  private byte[] nextBytes(int length) {
    cursor += length;
    return Arrays.copyOfRange(file, cursor - length, cursor);
  }

  private static int scale(BigInteger hash, int range) {
    return hash.shiftRight(32).multiply(BigInteger.valueOf(range)).shiftRight(32).intValueExact();
  }

  int first(int bucket) {
    return small(recordsEnd + bucket * bucketWidth + 1, bucketWidth - 1);
  }

  private BigInteger function(int index) {
    return number(functionsStart + 8 * index, 8);
  }

  private void assertChecksum(int position, int start, int end) {
    CRC32C crc = new CRC32C();
    crc.update(file, start, end - start);
    assertEquals(crc.getValue(), number(position, 4).longValueExact());
  }

  private int small(int position, int length) {
    return number(position, length).intValueExact();
  }

  private BigInteger number(int position, int length) {
    return number(file, position, length);
  }

  private static BigInteger number(byte[] bytes, int position, int length) {
    byte[] bigEndian = new byte[length];
    for (int index = 0; index < length; index++) {
      bigEndian[length - 1 - index] = bytes[position + index];
    }
    return new BigInteger(1, bigEndian);
  }
}
