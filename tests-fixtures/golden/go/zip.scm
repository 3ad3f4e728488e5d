(define-public go-example-org-cog
  (package
    (name "go-example-org-cog")
    (version "1.0.0")
    (source
     (origin
       (method url-fetch)
       (uri (string-append "https://proxy.golang.org/example.org/cog/@v/v"
                           version ".zip"))
       (file-name (string-append name "-" version ".zip"))
       (sha256
        (base32 "166kp3zz35j08s6q9z3xb0lycf8nd6p1siaflzx1kdlhqm0ayanj"))))
    (build-system go-build-system)
    (arguments
     (list
      #:import-path "example.org/cog"
      #:phases
      #~(modify-phases %standard-phases
          (replace 'unpack
            (lambda* (#:key source import-path
                      #:allow-other-keys)
              (invoke "unzip" "-q" source)
              (copy-recursively (string-append import-path "@v"
                                               #$version)
                                (string-append "src/" import-path)))))))
    (native-inputs (list unzip))
    (home-page "https://example.org/hg")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Turn knobs")
    (description "This package turns knobs.")
    (license license:expat)))

