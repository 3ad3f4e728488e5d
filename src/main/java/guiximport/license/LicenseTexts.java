package guiximport.license;

import guiximport.text.Table;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises licences by their text, and by the notices at the top of source files. */
final class LicenseTexts {
  static final String NON_FREE = "!";

  private static final int WINDOW = 1800;
  private static final List<Table.Row> SIGNATURES = Table.rows(LicenseTexts.class, "texts.tsv");
  private static final Pattern TAG =
      Pattern.compile("SPDX-License-Identifier:[ \\t]*([\\w .+()-]*[\\w+)])");

  // Long licences quote notices and name other licences; only what precedes them is the project's.
  private static final Pattern BOILERPLATE =
      Pattern.compile(
          "everyone is permitted to copy and distribute verbatim|1 definitions 1 1 contributor means each individual");

  private LicenseTexts() {}

  /** The variables of the licences that a text holds or grants, in the order found. */
  static List<String> scan(String text) {
    String flat = flatten(text);
    Set<String> found = new LinkedHashSet<>();
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      for (Claim claim : LicenseNames.read(tag.group(1))) {
        if (claim instanceof Claim.Exact exact) {
          found.add(exact.variable());
        }
      }
    }
    Matcher boilerplate = BOILERPLATE.matcher(flat);
    found.addAll(
        GnuLicense.fromNotices(boilerplate.find() ? flat.substring(0, boilerplate.start()) : flat));
    found.addAll(signatures(flat));
    return found.contains("perl-license") ? List.of("perl-license") : withoutImplied(found);
  }

  /** Drops "only" beside "or later", and the GPL that version 3 of the LGPL is an addition to. */
  static List<String> withoutImplied(Set<String> found) {
    boolean lesser = found.contains("lgpl3") || found.contains("lgpl3+");
    return found.stream()
        .filter(variable -> !found.contains(variable + "+") && !(lesser && variable.equals("gpl3")))
        .toList();
  }

  private static Collection<String> signatures(String flat) {
    SortedMap<Integer, String> byPosition = new TreeMap<>();
    for (Table.Row row : SIGNATURES) {
      String opening = " " + row.cell(1);
      for (int at = flat.indexOf(opening); at >= 0; ) {
        int next = flat.indexOf(opening, at + 1);
        String window = flat.substring(at, Math.min(at + WINDOW, next < 0 ? flat.length() : next));
        if (phrases(row.cell(2)).allMatch(window::contains)
            && phrases(row.cell(3)).noneMatch(window::contains)) {
          byPosition.putIfAbsent(at, row.cell(0));
        }
        at = next;
      }
    }
    return byPosition.values();
  }

  private static Stream<String> phrases(String cell) {
    return cell.isEmpty() ? Stream.of() : Stream.of(cell.split("\\|"));
  }

  /** Lower-case words between single spaces, so that comment marks and wrapping do not matter. */
  private static String flatten(String text) {
    StringBuilder flat = new StringBuilder(text.length() + 2).append(' ');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        flat.append(Character.toLowerCase(c));
      } else if (flat.charAt(flat.length() - 1) != ' ') {
        flat.append(' ');
      }
    }
    return flat.append(' ').toString();
  }
}
