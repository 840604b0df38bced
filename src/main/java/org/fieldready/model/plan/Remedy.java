package org.fieldready.model.plan;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A change that a farm can make. The first four apply to one type of its machines. */
public enum Remedy {
  /** A new machine like the youngest joins all of the type's operations that use no sets. */
  ONE_MORE,
  /** The machine with the lowest availability becomes a new one. */
  REPLACE_WORST,
  /** The type's operations get {@link #EXTRA_HOURS} more a day. */
  LONGER_DAY,
  /** Repairs of the type's machines take half the time. */
  FASTER_REPAIRS,
  /** The farm gets one more driver, if it says how many it has. */
  ONE_MORE_DRIVER,
  /** No operation of the farm is limited by its haulage. */
  ENOUGH_HAULAGE;

  public static final int EXTRA_HOURS = 2;

  /** The word by which plans store it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The operations once the change is made.
   *
   * @param machines all of the type's that are not retired
   * @param newRate the rate in an operation of a machine like the given one; 0 if it has none
   */
  public List<Operation> applyTo(
      List<Operation> operations,
      List<FarmMachine> machines,
      ToDoubleBiFunction<FarmMachine, Operation> newRate) {
    String type = machines.get(0).type();
    FarmMachine youngest = machines.stream().min(comparingDouble(FarmMachine::meter)).orElseThrow();
    FarmMachine worst =
        machines.stream()
            .max(comparingDouble(machine -> machine.repairRatioAfter(0)))
            .orElseThrow();
    UnaryOperator<Operation> change =
        operation ->
            switch (this) {
              case ONE_MORE ->
                  operation.type().equals(type)
                      ? joined(operation, youngest, newRate.applyAsDouble(youngest, operation))
                      : operation;
              case REPLACE_WORST ->
                  changed(operation, each -> each.equals(worst) ? each.asNew(each.name()) : each);
              case LONGER_DAY ->
                  operation.type().equals(type)
                      ? operation.withHoursPerDay(
                          Math.min(24, operation.window().hoursPerDay() + EXTRA_HOURS))
                      : operation;
              case FASTER_REPAIRS ->
                  changed(
                      operation,
                      each -> each.type().equals(type) ? each.repairedTwiceAsFast() : each);
              case ONE_MORE_DRIVER, ENOUGH_HAULAGE -> operation;
            };
    return operations.stream().map(change).toList();
  }

  private static Operation joined(Operation operation, FarmMachine like, double rate) {
    if (rate == 0 || operation.crew().stream().anyMatch(Rig::isSet)) {
      return operation;
    }
    // No machine of a farm has an empty name.
    Rig added = new Rig(List.of(like.asNew("")), rate);
    return operation.with(Stream.concat(operation.crew().stream(), Stream.of(added)).toList());
  }

  private static Operation changed(Operation operation, UnaryOperator<FarmMachine> change) {
    return operation.with(
        operation.crew().stream()
            .map(rig -> new Rig(rig.machines().stream().map(change).toList(), rig.rate()))
            .toList());
  }
}
