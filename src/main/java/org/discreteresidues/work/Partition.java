package org.discreteresidues.work;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The items of a list that pass a test and those that do not, each in their order. */
public record Partition<T>(List<T> passing, List<T> others) {
  public static <T> Partition<T> of(List<T> items, Predicate<? super T> test) {
    Map<Boolean, List<T>> byVerdict = items.stream().collect(Collectors.partitioningBy(test));
    return new Partition<>(
        byVerdict.getOrDefault(true, List.of()), byVerdict.getOrDefault(false, List.of()));
  }
}
