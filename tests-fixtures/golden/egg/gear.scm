(define-public chicken-gear
  (package
    (name "chicken-gear")
    (version "1.10")
    (source
     (origin
       (method url-fetch)
       (uri (egg-uri "gear" version))
       (sha256
        (base32 "0bm2nirk3212bxdrdqpmbvgyjh656476jbiss8qghqc4h9cb1p9i"))))
    (build-system chicken-build-system)
    (arguments
     (list
      #:egg-name "gear"))
    (native-inputs (list chicken-bind chicken-test))
    ;; Upstream also needs a good wrench.
    (inputs (list sqlite zlib))
    (propagated-inputs (list chicken-belt chicken-cog))
    (home-page "https://wiki.call-cc.org/egg/gear")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Box of gears")
    (description "This package provides a box of gears.")
    (license license:lgpl2.1)))

