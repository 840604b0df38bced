package org.fieldready.records.fleet;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.records.schema.Entry;

/** Finds an operation among others, even if one side has moved its date. */
final class OperationRows {
  private static final String[] WORK = {"farm", "operation", "field", "crop"};

  private final List<Entry> operations;
  private final Map<List<String>, List<Integer>> byWork;

  OperationRows(List<Entry> operations) {
    this.operations = operations;
    byWork =
        IntStream.range(0, operations.size())
            .boxed()
            .collect(groupingBy(row -> operations.get(row).key(WORK)));
  }

  /** The index of the only row of that work, or else of the only one that also has its date. */
  Optional<Integer> of(Entry operation) {
    List<Integer> alike = byWork.getOrDefault(operation.key(WORK), List.of());
    List<Integer> found =
        alike.stream()
            .filter(
                row ->
                    alike.size() == 1
                        || operations.get(row).key("date").equals(operation.key("date")))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
