package aks.cli;

import aks.model.Settings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bound the threads and the time for one number. */
final class LimitOptions {
  @Mixin ThreadOptions threads = new ThreadOptions();

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      converter = Converters.TimeLimit.class,
      description = "Give up on a number after this time: 90, 90s, 5m, 2h.")
  @Nullable Duration timeout;

  /** Returns settings with these limits, which the invocation cancels. */
  Settings settings(Invocation invocation) {
    Settings settings = threads.settings(invocation);
    return timeout == null ? settings : settings.withTimeout(timeout);
  }
}
