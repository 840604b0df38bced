package org.fieldready.builtin;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds built-ins by name. Groups load as they are needed, the most used first, for a quick start.
 */
public final class Builtins {
  private static final Registry REGISTRY = new Registry();
  private static final Iterator<Consumer<Registry>> UNLOADED =
      List.<Consumer<Registry>>of(
              Operators::register,
              LogicFunctions::register,
              TotalFunctions::register,
              ReferenceFunctions::register,
              LookupFunctions::register,
              CriteriaFunctions::register,
              MathFunctions::register,
              TextFunctions::register,
              DateFunctions::register,
              OrderFunctions::register,
              ContinuousDistributions::register,
              SamplingDistributions::register,
              PairFunctions::register,
              Regression::register,
              MatrixFunctions::register,
              ArrayFunctions::register,
              Depreciation::register,
              PoiFunctions::register)
          .iterator();

  private Builtins() {}

  public static synchronized Optional<Builtin> find(String name) {
    while (!REGISTRY.byName().containsKey(name) && UNLOADED.hasNext()) {
      UNLOADED.next().accept(REGISTRY);
    }
    return Optional.ofNullable(REGISTRY.byName().get(name));
  }

  /** The names of all the functions, in order. */
  public static synchronized List<String> names() {
    UNLOADED.forEachRemaining(group -> group.accept(REGISTRY));
    return REGISTRY.byName().keySet().stream()
        .filter(name -> Character.isUpperCase(name.charAt(0)))
        .sorted()
        .toList();
  }
}
