package aks.model;

/** One line of a trace. Events come in order, from the thread that called the test. */
public sealed interface TraceEvent {
  /** A method begins. One that hands over to another is followed by a second such event. */
  record Started(MethodInfo method) implements TraceEvent {}

  /** What a step found. A step may report several times. */
  record Finding(Step step, String text) implements TraceEvent {}

  /** A remark that belongs to no step. */
  record Note(String text) implements TraceEvent {}
}
