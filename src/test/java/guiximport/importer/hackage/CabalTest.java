package guiximport.importer.hackage;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.testing.Fuzz;
import guiximport.text.Cursor;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CabalTest {
  private static final Environment USUAL = Environment.ofGhc("9.2.8");

  private static String needs(String sections) {
    CabalFile cabal =
        CabalFile.parse(
            "Name: p\nVersion: 1\n"
                + sections.replace("\\n", "\n").replace("\\t", "\t").replace("\\r", "\r"));
    return Configuration.of(cabal, USUAL).checked().components().stream()
        .flatMap(component -> component.requirements("build-depends").stream())
        .map(Requirement::name)
        .filter(name -> !name.equals("base"))
        .sorted()
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Library\\r\\n\\tBuild-Depends: a,\\r\\n\\t\\tb; a b
      library\\n  build-depends:\\n    , a >=1\\n-- c,\\n\\n    , b\\n  other: c; a b
      library { if os(osx) { build-depends: a } else { build-depends: b } }; b
      library\\n{\\nbuild-depends: {a,\\nb}\\nif true {\\n  build-depends: c\\n}\\n}; a b c
      library\\n  if false\\n    build-depends: a\\n  elif true -- why\\n    build-depends: b\\n  elif true\\n    build-depends: c\\n  else\\n    build-depends: d; b
      common one\\n  build-depends: a\\ncommon two\\n  import: two\\n  build-depends: b\\nlibrary\\n  import: one, two; a b
      flag Dev\\n  default: False\\nlibrary\\n  if flag(Dev)\\n    build-depends: a\\n  else\\n    build-depends: b; b
      library\\n  build-depends: q:{a, b} ^>= {1.2, 2}, r:c; q r
      executable e\\n  build-depends: a\\n  if os(linux)\\n    buildable: False\\nbenchmark b\\n  build-depends: b; ''
      build-depends: a -any\\nexecutable: e; a
      flag old\\nlibrary\\n  if flag(old)\\n    build-depends: base < 3, a\\n  else\\n    build-depends: base >= 3, b; b
      flag old\\n  manual: True\\nlibrary\\n  if flag(old)\\n    build-depends: base < 3, a; a
      """)
  void findsWhatIsBuilt(String sections, String expected) {
    assertThat(needs(sections)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      library\\n  build-depends: a,\\n    b >= x; 5:10: expected a version
      library\\n  if os(linux) &&; 4:18: expected os()
      library\\n  import: none; 4:11: expected the name of a common stanza
      library {; 3:10: expected '}'
      """)
  void locatesAMistake(String sections, String message) {
    assertThatThrownBy(() -> needs(sections)).hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "os(Linux),true",
    "os(mingw32) || os(darwin),false",
    "arch(amd64),true",
    "impl(ghc == 9.2.*),true",
    "impl(ghc < 8),false",
    "impl(GHC>=8 && <9.4),true",
    "impl(ghcjs),false",
    "!(true && false) && !impl(hugs),true",
    "true || false && false,true"
  })
  void decidesConditions(String condition, boolean expected) {
    assertThat(Condition.holds(condition, USUAL)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "^>= 1.2.3,1.2.9,true",
    "^>= 1.2.3,1.3,false",
    "^>=1,1.1,false",
    "== 1.*,1.9,true",
    "== 1.0,1.0.0,false",
    "< 1 || (> 2 && <= 3),3,true",
    "< 1 || (> 2 && <= 3),2,false",
    "-none,1,false",
    "'== {1, 2}',2,true",
    ">= 1.9,1.10,true"
  })
  void testsRanges(String range, String version, boolean expected) {
    assertThat(VersionRange.read(new Cursor(range)).allows(version)).isEqualTo(expected);
  }

  @Test
  void anEnvironmentChangesOnlyWhatItNames() {
    assertThat(USUAL.with("'((\"Fast\" . false) (\"os\" . \"OSX\") (b . #t))"))
        .isEqualTo(
            new Environment("osx", "x86_64", "ghc", "9.2.8", Map.of("fast", false, "b", true)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Use @frob@ on 'Knob's, or 'turn' in "Data.Knob".|Use `frob` on 'Knob's, or `turn` in `Data.Knob`.
      One /big/ and/or __bold__ I\\/O&#33;\\n.\\nTwo.|One big and/or bold I/O! + Two.
      See <https://a.org/b/c/ the site>, [this](https://b.org) and <https://c.org/d/>.|See the site, this and https://c.org/d/.
      = Title\\nKnobs. For example:\\n.\\n> code\\n.\\n@\\nx\\n\\ny\\n@\\n* item\\n  more\\n.\\nEnd.|Knobs. + End.
      Knobs. Each has a twin, e.g. for @a@:|Knobs.
      Please see the README on GitHub.|~~
      """)
  void readsHaddock(String markup, String expected) {
    assertThat(String.join(" + ", Haddock.paragraphs(markup.replace("\\n", "\n"))))
        .isEqualTo(expected);
  }

  @Property(seed = "1", tries = 200)
  void anyTextParsesOrIsLocated(@ForAll("texts") String text) {
    for (String prefix :
        List.of("", "library\n  ", "library\n  if ", "library\n  build-depends: a ")) {
      Fuzz.parsesOrLocates(
          "name: p\nversion: 1\n" + prefix + text,
          whole -> Configuration.of(CabalFile.parse(whole), USUAL).checked());
    }
    assertThat(Haddock.paragraphs(text)).noneMatch(String::isEmpty);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "library", "if ", "else", "\n", " ", "{", "}", "(", ")", "!", "flag(a)", "&&", "||", ">=",
        "1", ".", "*", ":", ",", "--", "import", "@", "'", "/", "<");
  }
}
