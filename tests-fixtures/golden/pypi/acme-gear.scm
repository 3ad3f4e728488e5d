(define-public python-acme-gear
  (package
    (name "python-acme-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (pypi-uri "acme_gear" version))
       (sha256
        (base32 "0jcwvhzhxyjab4njvwnrbfkkif6gkzpx8fz8g3sif2dcrkhwcin8"))))
    (build-system pyproject-build-system)
    (arguments
     (list
      #:test-flags
      #~(list "--override-ini=addopts=")))
    (native-inputs (list python-hatchling python-probe python-pytest))
    (propagated-inputs (list python-belt python-cog))
    (home-page "https://github.com/ann/gear")
    (synopsis "Library for turning knobs")
    (description
     "Acme.Gear turns knobs with @code{turn()}, and remembers where each knob
stood before.")
    (license (list license:expat license:asl2.0))))

