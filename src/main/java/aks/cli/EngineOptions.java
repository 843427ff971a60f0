package aks.cli;

import aks.model.Engine;
import picocli.CommandLine.Option;

/** The option {@code --engine}. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      converter = Converters.EngineName.class,
      completionCandidates = Converters.EngineName.class,
      description = "The polynomial arithmetic: tuned (the default) or reference.")
  Engine engine = Engine.TUNED;
}
