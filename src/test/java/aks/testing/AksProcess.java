package aks.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs the launcher, a shell line that calls it, or another program, as a process. */
public final class AksProcess {
  /** The checkout's launcher. */
  public static final Path LAUNCHER = Path.of("aks").toAbsolutePath();

  /** How a process ended. Its output is decoded as UTF-8. */
  public record Result(int status, String out, String err) {
    /** Returns the lines of standard output. */
    public List<String> lines() {
      return out.lines().toList();
    }
  }

  private final ProcessBuilder builder;
  private byte[] input = new byte[0];
  private Duration timeout = Duration.ofMinutes(3);

  private AksProcess(List<String> command) {
    builder = new ProcessBuilder(command);
    Map<String, String> environment = builder.environment();
    // Java would announce the first three on standard error.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "AKS_JAVA_OPTS")
        .forEach(environment::remove);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", LAUNCHER.getParent() + File.pathSeparator + System.getenv("PATH"));
  }

  /** Prepares {@code aks ARGUMENTS}. */
  public static AksProcess aks(String... arguments) {
    List<String> command = new ArrayList<>(List.of(LAUNCHER.toString()));
    command.addAll(List.of(arguments));
    return new AksProcess(command);
  }

  /** Prepares a bash script, in which {@code aks} is the launcher. */
  public static AksProcess shell(String script) {
    return command("bash", "-c", script);
  }

  /** Prepares any other program. */
  public static AksProcess command(String... command) {
    return new AksProcess(List.of(command));
  }

  /** Sets standard input, which is otherwise empty. */
  public AksProcess input(String text) {
    return input(text.getBytes(UTF_8));
  }

  /** Sets standard input, which is otherwise empty. */
  public AksProcess input(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  /** Sets an environment variable. */
  public AksProcess env(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  /** Removes an environment variable. */
  public AksProcess without(String name) {
    builder.environment().remove(name);
    return this;
  }

  /** Gives options such as {@code -Xmx128m} to the launcher's Java. */
  public AksProcess javaOptions(String options) {
    return env("AKS_JAVA_OPTS", options);
  }

  /** Sets the working directory. */
  public AksProcess directory(Path directory) {
    builder.directory(directory.toFile());
    return this;
  }

  /** Sets how long {@link #run} waits before it kills the process and fails. */
  public AksProcess timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Starts the process with pipes for its three streams. The caller must see to its end. */
  public Process start() {
    try {
      return builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the process to its end, with files for its three streams. */
  public Result run() {
    try {
      Path in = Files.write(Files.createTempFile("aks", ".in"), input);
      Path out = Files.createTempFile("aks", ".out");
      Path err = Files.createTempFile("aks", ".err");
      try {
        builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Result(await(builder.start()), read(out), read(err));
      } finally {
        Files.delete(in);
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the process to its end and returns its standard output; any status but 0 fails. */
  public String output() {
    Result result = run();
    if (result.status() != 0) {
      throw new AssertionError(builder.command() + " failed: " + result);
    }
    return result.out();
  }

  private int await(Process process) {
    try {
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new AssertionError(builder.command() + " did not end within " + timeout);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted while running " + builder.command(), e);
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
