(define-public ghc-gear
  (package
    (name "ghc-gear")
    (version "1.2")
    (source
     (origin
       (method url-fetch)
       (uri (hackage-uri "Gear" version))
       (sha256
        (base32 "1ygz543aljcn0hx48y7jl9lgzx98gbi2c8822hkd0mn3wjq2j24z"))))
    (properties '((upstream-name . "Gear")))
    (build-system haskell-build-system)
    (arguments
     (list
      #:cabal-revision '("2"
                         "0625fgxk7dz522h3bjh7gkjpc06ng8lmp838cqh132qimnns07w4")))
    (native-inputs (list ghc-alex ghc-hspec ghc-setup-helper pkg-config))
    ;; Upstream also needs frobnicate (extra-libraries).
    (inputs (list ghc-cog libxml2 zlib))
    (home-page "https://example.org/gear")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Turn knobs with @code{turn}")
    (description "Gear turns knobs with @code{turn}.")
    (license license:bsd-3)))

