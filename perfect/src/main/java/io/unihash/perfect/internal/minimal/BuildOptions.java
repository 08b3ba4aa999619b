package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.random.Randomness;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** How a minimal perfect hash or a keyless dictionary is to be built. */
public final class BuildOptions {
  /** Hears how far one phase of a build has come, and cancels by throwing. */
  public interface Progress {
    /** Reports the keys that are done, of a total that is -1 while it is not known. */
    void report(long done, long total);
  }

  private Supplier<RandomGenerator> draws = Randomness::secret;
  private Executor executor = leftToTheCaller -> {};
  private Progress hashing = (done, total) -> {};
  private Progress indexing = (done, total) -> {};

  /** Creates the defaults: secret draws, on the caller's thread. */
  public BuildOptions() {}

  /** Makes every build draw the same. */
  public void setSeed(long seed) {
    setDraws(() -> Randomness.seeded(seed));
  }

  void setDraws(Supplier<RandomGenerator> draws) {
    this.draws = draws;
  }

  /** Offers the partitions to an executor. */
  public void setExecutor(Executor executor) {
    this.executor = Objects.requireNonNull(executor, "executor");
  }

  /** Reports on reading the keys, and on all that follows. */
  public void setProgress(Progress hashing, Progress indexing) {
    this.hashing = hashing;
    this.indexing = indexing;
  }

  RandomGenerator random() {
    return draws.get();
  }

  Executor executor() {
    return executor;
  }

  Progress hashing() {
    return hashing;
  }

  Progress indexing() {
    return indexing;
  }
}
