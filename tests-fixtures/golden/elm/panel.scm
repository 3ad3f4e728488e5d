(define-public elm-panel
  (package
    (name "elm-panel")
    (version "1.0.0")
    (source
     (origin
       (method git-fetch)
       (uri (git-reference
             (url "https://github.com/ann/panel")
             (commit (string-append "v" version))))
       (file-name (git-file-name name version))
       (sha256
        (base32 "19vb5mk1caqk6vgqvpzv5sdf5zh2g9g8jmgndwx01r23jql90rq9"))))
    (build-system elm-build-system)
    (arguments
     (list
      #:phases
      #~(modify-phases %standard-phases
          (delete 'stage)
          (replace 'configure
            (lambda _
              (patch-application-dependencies)))
          (replace 'build
            (lambda _
              (invoke "elm" "make" "src/Main.elm" "--output=panel.js")))
          (replace 'install
            (lambda _
              (for-each (lambda (file)
                          (install-file file
                                        (string-append #$output
                                                       "/share/elm-panel/"
                                                       (dirname file))))
                        '("index.html" "css/a.css" "panel.js"))))
          (delete 'validate-compiled))))
    (inputs (list elm-core))
    (home-page "https://github.com/ann/panel")
    ;; FIXME: Check these texts, as upstream's summary does not say what the
    ;; package is for.
    (synopsis "Panel of knobs for machines")
    (description "This package provides a panel of knobs for machines.")
    ;; Upstream states no licence.
    (license #f)))

