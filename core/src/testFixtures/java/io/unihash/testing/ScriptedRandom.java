package io.unihash.testing;

import java.util.Random;
import java.util.random.RandomGenerator;

/** Random numbers that start with chosen ones, to force a bad draw. */
public final class ScriptedRandom implements RandomGenerator {
  private final long[] script;
  private final Random rest = new Random(1);
  private int used;

  private ScriptedRandom(long[] script) {
    this.script = script;
  }

  /** Returns a generator whose first words are these. */
  public static ScriptedRandom startingWith(long... script) {
    return new ScriptedRandom(script);
  }

  @Override
  public long nextLong() {
    return used < script.length ? script[used++] : rest.nextLong();
  }
}
