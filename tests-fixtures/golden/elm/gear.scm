(define-public elm-bob-cog
  (package
    (name "elm-bob-cog")
    (version "1.10.0")
    (source
     (elm-package-origin
      "bob/cog" version
      (base32 "0xifk9zlajjnv984ql52nbppw04wd2k4jkhva7nf8synabyizgma")))
    (build-system elm-build-system)
    (home-page "https://package.elm-lang.org/packages/bob/cog/latest/")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Library of knobs")
    (description "This package provides a library of knobs.")
    (license license:bsd-3)))

(define-public elm-ann-elm-gear
  (package
    (name "elm-ann-elm-gear")
    (version "1.0.0")
    (source
     (elm-package-origin
      "Ann/elm-gear" version
      (base32 "01ifwhmhm0ksjjx0srksdkhlffdajwvrn0di6gigvlf920zga7c1")))
    (properties '((upstream-name . "Ann/elm-gear")))
    (build-system elm-build-system)
    (inputs (list elm-explorations-test))
    (propagated-inputs (list elm-bob-cog elm-core))
    (home-page "https://package.elm-lang.org/packages/Ann/elm-gear/latest/")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Library of knobs")
    (description "This package provides a library of knobs.")
    (license license:bsd-3)))

