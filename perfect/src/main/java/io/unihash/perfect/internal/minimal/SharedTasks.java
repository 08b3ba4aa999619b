package io.unihash.perfect.internal.minimal;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;

/**
 * Runs tasks with an executor's help. The caller runs whatever that has refused or not begun, so a
 * busy one can neither stall nor fail a build.
 */
final class SharedTasks {
  private SharedTasks() {}

  /** Runs the tasks, and passes on their results in order and on the caller's thread. */
  static <T> void run(List<Callable<T>> work, Executor executor, Consumer<T> results) {
    List<FutureTask<T>> tasks = work.stream().map(FutureTask::new).toList();
    try {
      if (tasks.size() > 1) {
        tasks.forEach(task -> offer(task, executor));
      }
      int reported = 0;
      for (int next = 0; next < tasks.size(); next++) {
        tasks.get(next).run();
        boolean last = next == tasks.size() - 1;
        while (reported <= next && (last || tasks.get(reported).isDone())) {
          results.accept(await(tasks.get(reported++)));
        }
      }
    } finally {
      tasks.forEach(task -> task.cancel(false));
    }
  }

  private static void offer(Runnable task, Executor executor) {
    try {
      executor.execute(task);
    } catch (RejectedExecutionException full) {
      // The caller comes to it.
    }
  }

  /** Waits for a short task, and leaves an interrupt for the caller to notice. */
  private static <T> T await(FutureTask<T> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw new IllegalStateException("A part of the build failed", e.getCause());
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
