package aks.certificate;

/** A cursor over the lines of a text, stripped, that passes over blank lines and # comments. */
final class Lines {
  private final String text;
  private int position;
  private int number;
  private String current = "";

  Lines(String text) {
    this.text = text;
    advance();
  }

  boolean atEnd() {
    return current.isEmpty();
  }

  /** Returns the line at the cursor, which is empty only at the end. */
  String current() {
    return current;
  }

  /** Names the cursor's place in a message. */
  String place() {
    return atEnd() ? "the end of the file" : "line " + number;
  }

  void advance() {
    current = "";
    while (current.isEmpty() && position < text.length()) {
      int end = position;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      String line = text.substring(position, end).strip();
      current = line.startsWith("#") ? "" : line;
      position = end + (text.startsWith("\r\n", end) ? 2 : 1);
      number++;
    }
  }
}
