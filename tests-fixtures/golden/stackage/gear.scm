(define-public ghc-cog
  (package
    (name "ghc-cog")
    (version "1.2.3")
    (source
     (origin
       (method url-fetch)
       (uri (hackage-uri "cog" version))
       (sha256
        (base32 "0yfy9lc0b9h0xwjdvckc4j5kfz6c9yc4mzwxcd6ajzq09sqzisj4"))))
    (properties '((upstream-name . "cog")))
    (build-system haskell-build-system)
    (home-page "https://hackage.haskell.org/package/cog")
    ;; FIXME: Check these texts, as upstream does not say plainly what the
    ;; package is.
    (synopsis "Turn knobs")
    (description "Turn knobs.")
    (license license:bsd-3)))

(define-public ghc-gear
  (package
    (name "ghc-gear")
    (version "1.2.3")
    (source
     (origin
       (method url-fetch)
       (uri (hackage-uri "Gear" version))
       (sha256
        (base32 "1ak6l5ycpkfcrlz7cgf6p40vrvd8k5v6xyz3wxnnlwr112f9g4y0"))))
    (properties '((upstream-name . "Gear")))
    (build-system haskell-build-system)
    (inputs (list ghc-cog))
    (home-page "https://hackage.haskell.org/package/Gear")
    ;; FIXME: Check these texts, as upstream does not say plainly what the
    ;; package is.
    (synopsis "Turn knobs")
    (description "Turn knobs.")
    (license license:bsd-3)))

