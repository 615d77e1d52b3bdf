package org.winnow.io.pds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Lines;
import org.winnow.io.format.Source;

/** Parses the Object Description Language of labels and structure files. */
final class LabelParser {
  static final int MAX_DEPTH = 32;

  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern KEY = Pattern.compile("\\^?[A-Za-z][\\w:]*+");

  private final Lines lines;
  private final Path path;
  private String line = "";
  private int at;

  private LabelParser(Lines lines, Path path) {
    this.lines = lines;
    this.path = path;
  }

  /** Reads no further than END, where an attached table begins. */
  static Block parse(Path path, Source source) throws IOException {
    Source text = source.beside(path);
    try (Lines lines = new Lines(Encoding.open(text), text)) {
      return new LabelParser(lines, path).parse();
    }
  }

  private Block parse() {
    Deque<Block> open = new ArrayDeque<>(List.of(Block.named("")));
    while (skipBlanks()) {
      Matcher matcher = KEY.matcher(line).region(at, line.length());
      if (!matcher.lookingAt()) {
        throw fault(Source.quote(line.substring(at)) + " is not a keyword");
      }
      String key = matcher.group().toUpperCase(Locale.ROOT);
      at = matcher.end();
      if (key.equals("END")) {
        break;
      }
      boolean closes = key.equals("END_OBJECT") || key.equals("END_GROUP");
      if (skipBlanks() && line.charAt(at) == '=') {
        at++;
        apply(key, value(), open);
      } else if (closes) {
        apply(key, "", open);
      } else if (!key.startsWith("CCSD")) {
        throw fault(Source.quote(key) + " has no value");
      }
    }
    if (open.size() > 1) {
      throw fault(open.element().title() + " is never closed");
    }
    return open.element();
  }

  private void apply(String key, String value, Deque<Block> open) {
    Block current = open.element();
    if (key.equals("END_OBJECT") || key.equals("END_GROUP")) {
      if (open.size() == 1) {
        throw fault(key + " closes nothing");
      }
      open.pop();
    } else if (key.equals("OBJECT") || key.equals("GROUP")) {
      if (open.size() > MAX_DEPTH) {
        throw fault("objects are nested more than " + MAX_DEPTH + " deep");
      }
      open.push(Block.named(value.toUpperCase(Locale.ROOT)));
      current.children().add(open.element());
    } else if (key.startsWith("^") && key.endsWith("STRUCTURE")) {
      current.children().add(new Block(Block.INCLUDE, Map.of(Block.INCLUDE, value), List.of()));
    } else {
      current.values().put(key, value);
    }
  }

  private String value() {
    if (!skipBlanks()) {
      throw fault("the last keyword has no value");
    }
    char first = line.charAt(at);
    if (first == '"' || first == '\'') {
      return quoted(first).strip().replaceAll("\\s+", " ");
    }
    if (first == '(' || first == '{') {
      return list();
    }
    int comment = line.indexOf("/*", at);
    String rest = line.substring(at, comment < 0 ? line.length() : comment);
    // A bare value runs to the end of the line, unless another statement follows it there.
    String value = rest.indexOf('=') < 0 ? rest : rest.split("\\s(?!<)", 2)[0];
    at += value.length();
    return value.strip();
  }

  private String list() {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    do {
      if (!skipBlanks()) {
        throw fault("a list is never closed");
      }
      char c = line.charAt(at);
      if (c == '"' || c == '\'') {
        text.append('"').append(quoted(c)).append('"');
      } else {
        depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        text.append(line.charAt(at++));
      }
    } while (depth > 0);
    return text.toString();
  }

  private String quoted(char quote) {
    StringBuilder text = new StringBuilder();
    long opened = lines.number();
    at++;
    while (line.indexOf(quote, at) < 0) {
      text.append(line, at, line.length()).append('\n');
      if (!nextLine()) {
        throw fault("the quote from line " + opened + " is never closed");
      }
    }
    int close = line.indexOf(quote, at);
    text.append(line, at, close);
    at = close + 1;
    return text.toString();
  }

  /** Moves past spaces, line ends and comments; false at the end. */
  private boolean skipBlanks() {
    while (at < line.length() || nextLine()) {
      if (line.startsWith("/*", at)) {
        int close = line.indexOf("*/", at + 2);
        at = close < 0 ? line.length() : close + 2;
      } else if (at < line.length() && line.charAt(at) > ' ') {
        return true;
      } else {
        at++;
      }
    }
    return false;
  }

  private boolean nextLine() {
    if (lines.position() > MAX_BYTES || lines.number() > Limits.HEADER_LINES) {
      throw fault(
          "the label is longer than the limit of "
              + (MAX_BYTES >> 20)
              + " MB or "
              + Limits.HEADER_LINES
              + " lines");
    }
    boolean more = lines.next();
    line = more ? lines.text() : "";
    at = 0;
    return more;
  }

  private BadFileException fault(String what) {
    return BadFileException.of(
        "%s: in line %d, %s. Correct the label, or fetch it again.", path, lines.number(), what);
  }
}
