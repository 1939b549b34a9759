package org.discreteresidues.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discreteresidues.control.context.WorkContext;

/** Shares independent tasks with one helper thread, which never outlives the call. */
public final class Parallel {
  /** Starting a thread takes some 0.1 ms, so only work that has lasted ten times that is shared. */
  private static final long SOLO_NANOS = 1_000_000;

  private Parallel() {}

  /** The results of the task on each input, in order. */
  public static <A, B> List<B> map(List<A> inputs, Function<A, B> task) {
    List<B> results = new ArrayList<>(inputs.size());
    long start = System.nanoTime();
    while (results.size() < inputs.size()) {
      if (inputs.size() - results.size() > 1
          && System.nanoTime() - start > SOLO_NANOS
          && hasHelper()) {
        results.addAll(share(inputs.subList(results.size(), inputs.size()), task));
      } else {
        Cancellation.poll();
        results.add(task.apply(inputs.get(results.size())));
      }
    }
    return results;
  }

  /** The same, with the helper from the start if the caller knows that the tasks are long. */
  public static <A, B> List<B> map(List<A> inputs, Function<A, B> task, boolean areLong) {
    return areLong && inputs.size() > 1 && hasHelper() ? share(inputs, task) : map(inputs, task);
  }

  private static boolean hasHelper() {
    return !WorkContext.current().sharing() && Runtime.getRuntime().availableProcessors() > 1;
  }

  static <A, B> List<B> share(List<A> inputs, Function<A, B> task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<B> results = new AtomicReferenceArray<>(inputs.size());
    Supplier<Boolean> drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < inputs.size(); i = next.getAndIncrement()) {
              Cancellation.poll();
              results.set(i, task.apply(inputs.get(i)));
            }
            return true;
          } finally {
            next.set(inputs.size());
          }
        };
    WorkContext context = WorkContext.current().shared();
    FutureTask<Boolean> help = new FutureTask<>(() -> context.run(drain));
    Thread helper = new Thread(help, "residues-helper");
    helper.setDaemon(true);
    helper.start();
    try {
      context.run(drain);
      Detached.result(help);
    } finally {
      stop(helper);
    }
    return IntStream.range(0, inputs.size()).mapToObj(results::get).toList();
  }

  private static void stop(Thread helper) {
    helper.interrupt();
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
