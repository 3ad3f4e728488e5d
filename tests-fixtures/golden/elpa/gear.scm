(define-public emacs-cog
  (package
    (name "emacs-cog")
    (version "0.9.2")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://elpa.gnu.org/packages/cog-" version ".el"))
       (sha256
        (base32 "11d3mvnp7xm8mvv4nbgw43idfx5x999rmji42vv1pidv6xnypv9z"))))
    (build-system emacs-build-system)
    (arguments
     (list
      #:tests? #f)) ;the source has none
    (home-page "https://elpa.gnu.org/packages/cog.html")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Cog for knobs")
    (description "This package provides a cog for knobs.")
    (license license:gpl3+)))

(define-public emacs-gear
  (package
    (name "emacs-gear")
    (version "1.0")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://elpa.nongnu.org/nongnu/gear-" version
                           ".tar"))
       (sha256
        (base32 "1nx98571scww7q6gh7rn7apaw603fgw1zfrlscla12d31kdcldv4"))))
    (build-system emacs-build-system)
    (arguments
     (list
      #:tests? #f)) ;the source has none
    (propagated-inputs (list emacs-cog emacs-hydra emacs-org))
    (home-page "https://example.org/gear")
    (synopsis "Turns the knobs of any buffer with @code{gear-turn}")
    (description
     "Gear turns the knobs of any buffer with @code{gear-turn}, and remembers
where each of them stood before.")
    (license license:gpl2+)))

