package aks.cli;

import aks.model.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code -j}. */
final class ThreadOptions {
  static final int MAX_THREADS = 4096;

  @Option(
      names = {"-j", "--threads"},
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Use N threads. Default: all cores.")
  @Nullable Integer count;

  /** Returns settings with that many threads, which the invocation cancels. */
  Settings settings(Invocation invocation) {
    Settings settings = Settings.defaults().withCancellation(invocation.cancellation());
    return count == null ? settings : settings.withThreads(count);
  }
}
