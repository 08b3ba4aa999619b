package io.unihash.core.internal.random;

/**
 * SipHash-2-4 (Aumasson and Bernstein, 2012) of one 64-bit word: a keyed function whose outputs do
 * not reveal the key or each other. It stretches a secret into many draws and never hashes keys.
 */
final class SipHash {
  private static final int ROUNDS_PER_BLOCK = 2;
  private static final int FINAL_ROUNDS = 4;

  private final long key0;
  private final long key1;

  SipHash(long key0, long key1) {
    this.key0 = key0;
    this.key1 = key1;
  }

  long hash(long message) {
    long v0 = key0 ^ 0x736f6d6570736575L;
    long v1 = key1 ^ 0x646f72616e646f6dL;
    long v2 = key0 ^ 0x6c7967656e657261L;
    long v3 = key1 ^ 0x7465646279746573L ^ message;
    long lengthBlock = (long) Long.BYTES << 56;
    for (int round = 0; round < 2 * ROUNDS_PER_BLOCK + FINAL_ROUNDS; round++) {
      if (round == ROUNDS_PER_BLOCK) {
        v0 ^= message;
        v3 ^= lengthBlock;
      } else if (round == 2 * ROUNDS_PER_BLOCK) {
        v0 ^= lengthBlock;
        v2 ^= 0xff;
      }
      v0 += v1;
      v2 += v3;
      v1 = Long.rotateLeft(v1, 13) ^ v0;
      v3 = Long.rotateLeft(v3, 16) ^ v2;
      v0 = Long.rotateLeft(v0, 32) + v3;
      v2 += v1;
      v1 = Long.rotateLeft(v1, 17) ^ v2;
      v3 = Long.rotateLeft(v3, 21) ^ v0;
      v2 = Long.rotateLeft(v2, 32);
    }
    return v0 ^ v1 ^ v2 ^ v3;
  }
}
