package io.unihash.bench.shared;

import io.unihash.bench.keys.Queries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.ThreadParams;

/** The time of one request, for each of two threads that use the same table. */
@State(Scope.Benchmark)
@Threads(Service.THREADS)
public class Shared {
  @Param("ConcurrentHashMap")
  public String subject;

  /** What the table is for; see {@link Service}. */
  @Param({"routes", "counters", "loading", "sessions", "seen"})
  public String service;

  @Param({"1000", "100000"})
  public int size;

  private Service served;

  @Setup
  public void setUp() {
    served = Service.named(service, subject, size);
    System.gc();
  }

  @Benchmark
  @OperationsPerInvocation(Queries.BATCH)
  public int request(Worker worker) {
    return served.serve(worker.thread, worker.cursor.nextBatch());
  }

  /** Where a thread is in its own stream of requests. */
  @State(Scope.Thread)
  public static class Worker {
    private int thread;
    private Queries cursor;

    @Setup
    public void setUp(ThreadParams threads) {
      thread = threads.getThreadIndex();
      cursor = new Queries(Service.REQUESTS);
    }
  }
}
