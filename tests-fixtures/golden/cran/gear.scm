(define-public r-r-gear
  (package
    (name "r-r-gear")
    (version "1.0-2")
    (source
     (origin
       (method url-fetch)
       (uri (cran-uri "R.Gear" version))
       (sha256
        (base32 "044c4gs6c716709i1gyvxz3q1r35233hflssyhnrq4f002x86rwk"))))
    (properties '((upstream-name . "R.Gear")))
    (build-system r-build-system)
    (native-inputs (list gfortran pkg-config r-knitr r-testthat r-withr))
    ;; Upstream also asks for: Acme Studio 7
    (inputs (list libssh2 libxml2 zlib
                  `(,zstd "lib")))
    (propagated-inputs (list r-mass))
    (home-page "https://a.example")
    (synopsis "Gear kit for Shiny and Acme machines")
    (description
     "This package provides a gear kit for Shiny and Acme machines.  It uses
@{frob@} to drive Acme machines with @code{libgear}, as in Ann (2020).")
    (license license:gpl2+)))

