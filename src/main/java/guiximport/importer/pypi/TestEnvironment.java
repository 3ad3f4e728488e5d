package guiximport.importer.pypi;

import guiximport.catalog.Catalog;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Provides the locales, time zones and variables that tests expect of the system. */
final class TestEnvironment {
  /** A zone that is read from the system, as in {@code ZoneInfo("Europe/Oslo")}. */
  private static final Pattern TIME_ZONE = Pattern.compile("\\bZoneInfo\\(|\\btzset\\(");

  /** A call such as {@code locale.setlocale(locale.LC_ALL, name)}. */
  private static final Pattern SETS_LOCALE = Pattern.compile("\\bsetlocale\\(");

  /** The start of one of Guix's usual locales, such as {@code en_US}. */
  private static final Pattern LOCALE = Pattern.compile("\\b(?:en_US|de_DE|fr_FR|el_GR|tr_TR)\\b");

  /** A locale or zone in tox.ini, such as {@code LC_ALL = en_US.UTF-8}. */
  private static final Pattern TOX_SETTING = Pattern.compile("(LC_ALL|LANG|TZ) *= *([\\w./+-]+)");

  private TestEnvironment() {}

  static List<Amendment> of(TestSuite suite, Sdist sdist, Catalog catalog) {
    List<Amendment> amendments = new ArrayList<>();
    Ini tox = Ini.parse(sdist.tree().text("tox.ini").orElse(""));
    for (String file : suite.code()) {
      Script script = sdist.scripts().get(file);
      if (script.mentioning("setlocale").has(SETS_LOCALE) && script.has(LOCALE)) {
        amendments.add(locales(file + " sets a locale"));
      }
      for (String line : tox.lines("testenv", "setenv")) {
        Matcher setting = TOX_SETTING.matcher(line);
        if (setting.matches()
            && script.has(Pattern.compile("[\"']" + setting.group(1) + "[\"']"))) {
          String evidence = "tox.ini sets " + setting.group(1) + ", which " + file + " reads";
          amendments.add(
              Amendment.of(
                      Phase.before(
                          "check",
                          "set-environment",
                          Amendment.setenv(setting.group(1), Sexp.text(setting.group(2)))),
                      evidence)
                  .forTests());
          if (LOCALE.matcher(setting.group(2)).find()) {
            amendments.add(locales(evidence));
          }
        }
      }
      if (script.mentioning("ZoneInfo", "tzset").has(TIME_ZONE)) {
        amendments.add(
            Amendment.input(
                Dependency.system("tzdata-for-tests", Role.TEST, file + " reads time zones")));
      }
    }
    return amendments;
  }

  /** The small set is a hidden package, which a catalog may not know. */
  private static Amendment locales(String evidence) {
    return Amendment.input(Dependency.system("glibc-utf8-locales", Role.TEST, evidence));
  }
}
