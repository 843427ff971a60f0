package aks.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads examples out of the manual. */
public final class Markdown {
  private Markdown() {}

  /** Returns the text of each fenced block of a page whose opening line names this language. */
  public static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^( *)```" + Pattern.quote(language) + "\n(.*?)^ *```$")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(2).replaceAll("(?m)^" + block.group(1), ""))
        .toList();
  }
}
