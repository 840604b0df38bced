package org.fieldready.records.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What an import has to say: an account of what it understood, routine notices, warnings of what
 * may change a result, and problems, of which any one stops it.
 */
public final class Remarks {
  private static final int MOST_DRAFTS = 3;

  private final Set<String> problems = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> accounts = new ArrayList<>();
  private final Set<List<String>> help = new LinkedHashSet<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<String> unreadable = new HashSet<>();
  private int problemCount;

  public void problem(String place, String text) {
    problems.add(place + ": " + text);
    problemCount++;
  }

  /** A problem with one value. That the value is then missing goes unsaid. */
  public void unreadable(Origin origin, String field, String text) {
    problem(origin.place(field), text);
    unreadable.add(origin.place(field));
  }

  /** Whether the value is missing only because it could not be read. */
  public boolean isUnreadable(Origin origin, String field) {
    return unreadable.contains(origin.place(field));
  }

  public void notice(String text) {
    notices.add(text);
  }

  /** A notice that can change a result. */
  public void warning(String text) {
    warnings.add(text);
  }

  /** A warning about these rows of a place, if there are any. They are counted from 1. */
  public void warning(String place, Collection<Integer> rows, String text) {
    if (!rows.isEmpty()) {
      warning(place + ", " + NumberSpans.rows(rows) + ": " + text);
    }
  }

  /** What one file or sheet was taken for. Empty details are left out. */
  public void account(String headline, String... details) {
    accounts.add(headline);
    Arrays.stream(details)
        .filter(line -> !line.isEmpty())
        .forEach(line -> accounts.add("  " + line));
  }

  /** The draft of a mapping, to be shown below the problems. */
  public void help(List<String> lines) {
    if (!lines.isEmpty()) {
      help.add(lines);
    }
  }

  public List<String> help() {
    List<String> lines = new ArrayList<>();
    help.stream().limit(MOST_DRAFTS).forEach(lines::addAll);
    if (help.size() > MOST_DRAFTS) {
      lines.add(
          "The drafts for %s more follow once these are mapped. A name with * maps many files at once."
              .formatted(help.size() - MOST_DRAFTS));
    }
    return lines;
  }

  public List<String> accounts() {
    return List.copyOf(accounts);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** It grows with each problem, even with one that was already known. */
  public int problemCount() {
    return problemCount;
  }

  public List<String> problems() {
    return List.copyOf(problems);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }
}
