package org.discreteresidues.bench;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One cold call in a JVM of its own: its time, the heap that it needs, and the size of its answer.
 */
public final class Scale {
  private static final long SECONDS = 60;

  private Scale() {}

  public static void main(String[] job) {
    Workload workload = Workload.of(job[0]);
    System.gc();
    long before = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    AtomicLong peak = watchHeap(before);
    Thread worker = Thread.currentThread();
    Executors.newSingleThreadScheduledExecutor()
        .schedule(worker::interrupt, SECONDS, TimeUnit.SECONDS);
    long start = System.nanoTime();
    String outcome;
    try {
      outcome = String.format(Locale.ROOT, "%.1f kB", bits(workload.run()) / 8e3);
    } catch (TimeoutException e) {
      outcome = "stopped";
    } catch (IllegalStateException e) {
      outcome = "declined";
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f s | %d MB | %.1f kB | %s |%n",
        job[0],
        (System.nanoTime() - start) / 1e9,
        peak.get() >> 20,
        bits(workload.call()) / 8e3,
        outcome);
    System.exit(0);
  }

  /** The most heap in use after any collection. */
  private static AtomicLong watchHeap(long start) {
    AtomicLong peak = new AtomicLong(start);
    List<String> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(pool -> pool.getName())
            .toList();
    ManagementFactory.getGarbageCollectorMXBeans()
        .forEach(
            collector ->
                ((NotificationEmitter) collector)
                    .addNotificationListener(
                        (notification, ignored) -> {
                          var after =
                              GarbageCollectionNotificationInfo.from(
                                      (CompositeData) notification.getUserData())
                                  .getGcInfo()
                                  .getMemoryUsageAfterGc();
                          peak.accumulateAndGet(
                              pools.stream().mapToLong(pool -> after.get(pool).getUsed()).sum(),
                              Math::max);
                        },
                        null,
                        null));
    return peak;
  }

  private static long bits(IExpr expr) {
    return Expressions.rational(expr)
        .map(RationalField.Q::size)
        .orElseGet(() -> Expressions.arguments(expr).stream().mapToLong(Scale::bits).sum());
  }
}
