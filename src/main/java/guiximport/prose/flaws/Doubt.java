package guiximport.prose.flaws;

/** Why a packager should read the texts again. Each becomes a FIXME and a warning. */
public enum Doubt {
  NOTHING_PLAIN("upstream does not say plainly what the package is"),
  NO_SENTENCE("upstream has no sentence that makes a synopsis"),
  NO_TOPIC("upstream's summary does not say what the package is for"),
  CUT_SHORT("upstream's summary is too long, and its point may be cut off"),
  TITLE_CASE("upstream's words are in title case, and some of them may be names"),
  PRAISE("upstream's words are praise"),
  MARKUP("upstream's words hold a link, markup or stray signs"),
  VERSION("upstream's words name a version"),
  GAP("upstream's words have a gap, where a picture or a link may have stood"),
  RUN_ON("upstream's sentences run together"),
  VOICE("upstream's words are in the first person");

  private final String reason;

  Doubt(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
