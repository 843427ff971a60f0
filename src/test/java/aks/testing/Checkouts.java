package aks.testing;

import java.nio.file.Path;

/** Copies of the project's files, for tests that build them or change them. */
public final class Checkouts {
  private Checkouts() {}

  /** Copies all but the build's output into a new directory, and returns that. */
  public static Path copyTo(Path directory) {
    AksProcess.shell("mkdir -p \"$TO\" && cp -R aks pom.xml src docs README.md LICENSE \"$TO\"")
        .env("TO", directory.toString())
        .output();
    return directory;
  }
}
